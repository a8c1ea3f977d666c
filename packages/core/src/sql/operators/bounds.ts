import type { Sql } from '../syntax/fragments.ts';

/** The ends of a range. One that is left out is open. */
export interface Bounds<End> {
  readonly low?: End;
  readonly high?: End;
  /** Whether the ends themselves lie outside the range. */
  readonly strict?: boolean;
}

export type Side = '>' | '<';

/** The operator that compares a value with one end of a range. */
export const comparator = (side: Side, strict: boolean | undefined): Sql => (strict ? side : `${side}=`);
