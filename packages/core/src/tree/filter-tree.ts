import { sortRows } from '../compile/order.ts';
import { BOOLEAN, checkOption } from '../expression/validators.ts';
import { isArray, isObject } from '../base/values.ts';
import type { ExpressionFor, FilterOptions } from '../types/index.ts';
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
export function filterTree<T>(
  nodes: Iterable<T>,
  expression: ExpressionFor<T>,
  options?: NoInfer<FilterTreeOptions<T>>,
): T[] {
  const { childrenKey, settings, matches } = prepareTreeQuery(expression, options);
  const keepDescendants = options?.keepDescendants ?? false;
  checkOption('keepDescendants', keepDescendants, BOOLEAN);
  const inOrder = (siblings: T[]): T[] =>
    settings.order.length && siblings.length > 1 ? sortRows(siblings, settings) : siblings;

  const open: { isWanted: boolean; kept: T[] }[] = [{ isWanted: false, kept: [] }];
  for (const { node, isLeaving, index, siblings } of traverse(nodes, childrenKey)) {
    if (!isLeaving) {
      open.push({ isWanted: (keepDescendants && open.at(-1)!.isWanted) || matches(node, index, siblings), kept: [] });
      continue;
    }
    const { isWanted, kept } = open.pop()!;
    if (!isWanted && !kept.length) continue;
    const property = { value: inOrder(kept), enumerable: true, writable: true, configurable: true };
    open
      .at(-1)!
      .kept.push(
        isObject(node) && isArray(node[childrenKey])
          ? Object.defineProperty(copyOf(node), childrenKey, property)
          : node,
      );
  }
  return inOrder(open[0]!.kept);
}
