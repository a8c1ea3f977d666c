import { sortRows } from '../compile/order.ts';
import { BOOLEAN, checkOption } from '../expression/validators.ts';
import { isArray, isObject } from '../base/values.ts';
import type { DeclaredRow, ExpressionFor, FilterOptions, OptionsFor } from '../types/index.ts';
import { copyOf, prepareTreeQuery, traverse, type TreeOptions } from './traversal.ts';

/** The options of `filterTree`. */
export interface FilterTreeOptions<T = unknown> extends TreeOptions<T> {
  /** Whether everything below a match stays too. `false` by default. */
  keepDescendants?: boolean | undefined;
  /** Sorts the siblings at each level. */
  orderBy?: FilterOptions<T>['orderBy'];
}

/**
 * The nodes that match, with their ancestors. A node with a list of children is copied; the given tree is not changed.
 *
 * @example filterTree(menu, { name: { $search: 'shoe' } }, { keepDescendants: true })
 */
export function filterTree<T, Fields = unknown>(
  nodes: Iterable<T>,
  expression: ExpressionFor<DeclaredRow<T, Fields>>,
  options?: OptionsFor<FilterTreeOptions<DeclaredRow<T, Fields>>, Fields>,
): T[] {
  const { childrenKey, settings, matches } = prepareTreeQuery(expression, options);
  const keepDescendants = options?.keepDescendants ?? false;
  checkOption('keepDescendants', keepDescendants, BOOLEAN);
  const sorted = (siblings: T[]): T[] =>
    settings.order.length > 0 && siblings.length > 1 ? sortRows(siblings, settings) : siblings;

  const aboveRoots: Frame<T> = { isMatch: false, keptChildren: [] };
  const stack = [aboveRoots];
  for (const { node, isLeaving, index, siblings } of traverse(nodes, childrenKey)) {
    if (isLeaving) {
      const { isMatch, keptChildren } = stack.pop()!;
      const parent = stack.at(-1)!;
      if (isMatch || keptChildren.length > 0) {
        parent.keptChildren.push(withChildren(node, childrenKey, sorted(keptChildren)));
      }
    } else {
      const parent = stack.at(-1)!;
      const isMatch = (keepDescendants && parent.isMatch) || matches(node, index, siblings);
      stack.push({ isMatch, keptChildren: [] });
    }
  }
  return sorted(aboveRoots.keptChildren);
}

/** A node whose children are being visited. */
interface Frame<T> {
  /** With `keepDescendants`, a node below a match counts as one. */
  readonly isMatch: boolean;
  readonly keptChildren: T[];
}

/** A copy of a node with other children, or the node itself if it has no list of them. */
function withChildren<T>(node: T, childrenKey: string, children: T[]): T {
  if (!isObject(node) || !isArray(node[childrenKey])) return node;
  // An assignment would run a setter of the node's class, or fail at a getter.
  const property = { value: children, enumerable: true, writable: true, configurable: true };
  return Object.defineProperty(copyOf(node), childrenKey, property);
}
