import type { CountComparison, Equatable, MembershipOperators } from './comparison.ts';
import type { RowCondition } from './expression.ts';
import type { ContainsOperator } from './text.ts';
import type { Collection, Unchecked, Verdict } from './values.ts';

export interface WholeArrayOperators<Element, Result> {
  /** Has every one of these elements. */
  $all?: Collection<Equatable<Element>> | undefined;
  /** Has no element but these. */
  $containedBy?: Collection<Equatable<Element>> | undefined;
  /** Has this length, or a length that passes these comparisons. */
  $size?: number | CountComparison | undefined;
  /** Has one element that satisfies all of this expression. */
  $elemMatch?: RowCondition<Element, Result>;
}

/** The operators for lists and for arrays of `Element`. Without `Element` they fit any field. */
export type ArrayOperators<Element = unknown> = MembershipOperators<Element> &
  ContainsOperator<Element> &
  WholeArrayOperators<Element, Verdict> &
  (unknown extends Element ? Unchecked : unknown);
