import type { CountComparison, Equatable, MembershipOperators } from './comparison';
import type { Expression } from './expression';
import type { ContainsOperator } from './text';
import type { Unchecked } from './values';

export interface WholeArrayOperators<Element> {
  /** Has every one of these elements. */
  $all?: readonly Equatable<Element>[] | undefined;
  /** Has no element but these. */
  $containedBy?: readonly Equatable<Element>[] | undefined;
  /** Has this length, or a length that passes these comparisons. */
  $size?: number | CountComparison | undefined;
  /** Has one element that satisfies all of this expression. */
  $elemMatch?: Expression<Element>;
}

/** The operators for lists and for arrays of `Element`. Without `Element` they fit any field. */
export type ArrayOperators<Element = unknown> = MembershipOperators<Element> &
  ContainsOperator<Element> &
  WholeArrayOperators<Element> &
  (unknown extends Element ? Unchecked : unknown);
