import type { Reader } from './declaration.ts';
import type { Path } from './path.ts';

/** An expression after parsing: validated plain data that predicates, the index and SQL all read. */
export type Condition = Group | Negation | Leaf;

/** An empty `and` holds for every row, an empty `or` for none. */
export interface Group {
  readonly kind: 'and' | 'or';
  readonly conditions: readonly Condition[];
}

export interface Negation {
  readonly kind: 'not';
  readonly conditions: readonly [Condition];
}

/** One operator's test of the values at one path. */
export interface Leaf {
  readonly kind: 'leaf';
  readonly path: Path;
  /** A key of the operator table. */
  readonly operator: string;
  readonly operand: unknown;
  /** The test applies to every value below the path, down to `maxDepth`. */
  readonly deep?: boolean;
  /** What an element, a length or an age must satisfy. */
  readonly inner?: Condition;
  /** How the values are read, where declared fields have a say in it. */
  readonly reader?: Reader;
  readonly written: Written;
}

/** What a leaf was made from, for errors and labels. */
export interface Written {
  /** The place in the expression, as in `$or[1].age`. */
  readonly at: string;
  /** The operator's name there, or `'value'` for a plain value. */
  readonly key: string;
  readonly operand: unknown;
}

/** Joins conditions, merging groups of the same kind into one. */
export function group(kind: Group['kind'], members: readonly Condition[]): Condition {
  if (members.length === 1) return members[0]!;
  const conditions = members.flatMap((member) => (member.kind === kind ? member.conditions : member));
  return conditions.length === 1 ? conditions[0]! : { kind, conditions };
}

export const not = (condition: Condition): Condition => ({ kind: 'not', conditions: [condition] });

export const childrenOf = (condition: Condition): readonly Condition[] =>
  condition.kind === 'leaf' ? [] : condition.conditions;

/** A condition as plain data that is equal for equal meanings under the same settings, however they were written. */
export function meaningOf(condition: Condition): unknown[] {
  if (condition.kind !== 'leaf') return [condition.kind, condition.conditions.map(meaningOf)];
  const { path, operator, operand, deep, inner } = condition;
  return [path, operator, operand, deep, inner && meaningOf(inner)];
}
