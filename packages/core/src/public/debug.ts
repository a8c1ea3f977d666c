import { childrenOf, type Condition } from '../expression/condition.ts';
import type { DeclaredRow, ExpressionFor, FilterOptions, OptionsFor } from '../types/index.ts';
import { checkData } from '../run/data.ts';
import { countTree, formatTree, type DebugNode } from '../debug/tree.ts';
import { pathWarnings } from '../debug/path-warnings.ts';
import { prepareQuery, withSettings } from '../compile/prepare.ts';
import { runQuery } from '../run/run.ts';
import { startStopwatch } from '../base/stopwatch.ts';
import { valuesReader } from '../compile/walk.ts';

declare const console: { log(text: string): void };

/** What `filterDebug` found. */
export interface DebugResult<T> {
  /** What `filter` returns. */
  items: T[];
  tree: DebugNode;
  /** `matched` counts before `limit` and `offset`; `executionTime` is that of the plain `filter`, in milliseconds. */
  stats: { matched: number; total: number; percentage: number; executionTime: number };
  /** One sentence for each path that no row has. */
  warnings: string[];
  /** Writes the tree and the warnings to the console. */
  print(): void;
}

/** One condition applied to one row: `matched` is 1 or 0, and `total` is 1. */
export interface ExplainNode extends DebugNode {
  /** What a condition saw: the value at its path, or an array of them where the path leads to several. */
  value?: unknown;
  children: ExplainNode[];
}

/** Filters, and shows how many rows each condition matches on its own. */
export function filterDebug<T, Fields = unknown>(
  data: Iterable<T>,
  expression: ExpressionFor<DeclaredRow<T, Fields>>,
  options?: OptionsFor<FilterOptions<DeclaredRow<T, Fields>>, Fields>,
): DebugResult<T> {
  const elapsed = startStopwatch();
  const query = prepareQuery(expression, options);
  const { condition, settings } = query;
  checkData(data);
  const rows: readonly T[] = Array.isArray(data) ? data : [...data];
  const items = runQuery(rows, withSettings(query, { debug: false }));
  const executionTime = elapsed();

  const tree = countTree(rows, condition, query);
  const { matched, total } = tree;
  const warnings = pathWarnings(rows, condition, settings);
  const print = (): void => {
    console.log(formatTree(tree));
    if (settings.verbose) console.log(`Filtered in ${executionTime.toFixed(2)} ms.`);
    for (const warning of warnings) console.log(warning);
  };
  return {
    items,
    tree,
    stats: { matched, total, percentage: total === 0 ? 0 : (100 * matched) / total, executionTime },
    warnings,
    print,
  };
}

/** Why one row does or does not match: the tree of conditions, each with its verdict and the value that it saw. */
export function explain<T, Fields = unknown>(
  row: T,
  expression: ExpressionFor<DeclaredRow<T, Fields>>,
  options?: OptionsFor<FilterOptions<DeclaredRow<T, Fields>>, Fields>,
): ExplainNode {
  const query = prepareQuery(expression, options);
  // `countTree` swallows what a user's function throws. Running the predicate first throws it, as `matches` would.
  query.predicate(row, 0, [row]);
  return withValues(countTree([row], query.condition, query), query.condition, row);
}

function withValues(node: DebugNode, condition: Condition, row: unknown): ExplainNode {
  if (condition.kind !== 'leaf') {
    return { ...node, children: childrenOf(condition).map((child, at) => withValues(node.children[at]!, child, row)) };
  }
  const values = valuesReader(condition.path, condition.reader)(row);
  return { ...node, value: values.length === 1 ? values[0] : values };
}
