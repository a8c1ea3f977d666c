import { childrenOf, type Condition } from '../expression/condition.ts';
import { show } from '../expression/errors.ts';
import type { TestContext } from '../expression/operator.ts';
import { toPredicate } from './predicate.ts';

declare const console: { log(text: string): void };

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

function labelOf(condition: Condition): string {
  if (condition.kind !== 'leaf') return condition.kind.toUpperCase();
  const { path, operator, operand, inner } = condition;
  const field = path.map((segment) => segment ?? '*').join('.');
  return [field, operator, operand !== undefined && show(operand), inner && `(${describe(inner)})`]
    .filter(Boolean)
    .join(' ');
}

const describe = (condition: Condition): string =>
  labelOf(condition) + (condition.kind === 'leaf' ? '' : ` (${childrenOf(condition).map(describe).join(', ')})`);

/** Counts each node's matches over all the rows, whatever its neighbours say. */
export function countTree(rows: readonly unknown[], condition: Condition, context: TestContext): DebugNode {
  const predicate = toPredicate(condition, context);
  const matches = rows.filter((row, index) => {
    try {
      return predicate(row, index, rows);
    } catch {
      // A user's function may rely on a neighbour to keep such rows away. The real scan still throws.
      return false;
    }
  });
  return {
    type: condition.kind === 'leaf' ? 'condition' : condition.kind,
    label: labelOf(condition),
    matched: matches.length,
    total: rows.length,
    children: childrenOf(condition).map((child) => countTree(rows, child, context)),
  };
}

const formatNode = ({ label, matched, total, children }: DebugNode, verbose: boolean, indent: string): string =>
  `${indent}${label}: ${matched} of ${total}${verbose && total ? ` (${((100 * matched) / total).toFixed(1)}%)` : ''}` +
  children.map((child) => `\n${formatNode(child, verbose, `${indent}  `)}`).join('');

export const log = (text: string): void => console.log(text);

export const printTree = (tree: DebugNode, verbose: boolean): void => log(formatNode(tree, verbose, ''));
