import { attempt } from '../base/attempt.ts';
import { childrenOf, type Condition, type Leaf } from '../expression/condition.ts';
import { show } from '../base/print.ts';
import type { TestContext } from '../expression/operator.ts';
import { toPredicate } from '../compile/predicate.ts';
import { operatorOf } from '../operators/table.ts';

/** One condition of an expression, with how many rows satisfy it on its own. */
export interface DebugNode {
  /** A group, a negation, or a test of one path. */
  type: 'and' | 'or' | 'not' | 'condition';
  /** The condition in words, as in `age $gte 18`. */
  label: string;
  matched: number;
  total: number;
  children: DebugNode[];
}

function describe(condition: Condition): string {
  if (condition.kind !== 'leaf') return `${condition.kind}(${condition.conditions.map(describe).join(', ')})`;
  const path = condition.path.map((segment) => segment ?? '*').join('.');
  return `${path} ${describeTest(condition)}`.trim();
}

function describeTest(leaf: Leaf): string {
  const { operator, operand, inner, written } = leaf;
  // An operator that only the parser makes is shown as the one that it was made from.
  if (!operator.startsWith('$') && written.key.startsWith('$')) return `${written.key} ${show(written.operand)}`;
  const label = operatorOf(leaf).label?.(operand as never);
  if (label) return label;
  if (inner) return `${operator} ${describe(inner)}`;
  return operand === undefined ? operator : `${operator} ${show(operand)}`;
}

/** Counts each node's matches over all the rows, whatever its neighbours say. */
export function countTree(rows: readonly unknown[], condition: Condition, context: TestContext): DebugNode {
  const predicate = toPredicate(condition, context);
  // A user's function may rely on a neighbour to keep away the rows that it throws on. The real scan still throws.
  const matches = rows.filter((row, index) => attempt(() => predicate(row, index, rows)));
  return {
    type: condition.kind === 'leaf' ? 'condition' : condition.kind,
    label: condition.kind === 'leaf' ? describe(condition) : condition.kind.toUpperCase(),
    matched: matches.length,
    total: rows.length,
    children: childrenOf(condition).map((child) => countTree(rows, child, context)),
  };
}

/** The tree as lines of text, with each node's children indented below it. */
export function formatTree({ label, matched, total, children }: DebugNode, indent = ''): string {
  const lines = children.map((child) => formatTree(child, `${indent}  `));
  return [`${indent}${label}: ${matched} of ${total}`, ...lines].join('\n');
}
