import type { DeclaredRow, ExpressionFor, OptionsFor } from '../types/index.ts';
import { prepareTreeQuery, traverse, type TreeOptions } from './traversal.ts';

/**
 * The breadcrumb to the first match, depth first: the given nodes from a root down to it, or `[]` if there is none.
 *
 * @example pathTo(menu, { id: 42 }).map((node) => node.name)
 */
export function pathTo<T, Fields = unknown>(
  nodes: Iterable<T>,
  expression: ExpressionFor<DeclaredRow<T, Fields>>,
  options?: OptionsFor<TreeOptions<DeclaredRow<T, Fields>>, Fields>,
): T[] {
  const { childrenKey, matches } = prepareTreeQuery(expression, options);
  const path: T[] = [];
  for (const { node, isLeaving, index, siblings } of traverse(nodes, childrenKey)) {
    if (isLeaving) {
      path.pop();
    } else {
      path.push(node);
      if (matches(node, index, siblings)) break;
    }
  }
  return path;
}
