import { checkData } from '../run/data.ts';
import { sortRows } from '../compile/order.ts';
import { valuesReader } from '../compile/walk.ts';
import { FilterError } from '../expression/errors.ts';
import { splitPath } from '../expression/path.ts';
import { show } from '../base/print.ts';
import { isNullish, isNumeric, isString } from '../base/values.ts';
import { readSettings } from '../expression/settings.ts';
import { ANYTHING, checkOption, shape, STRING, wholeNumber } from '../expression/validators.ts';
import type { PathOption } from '../types/options.ts';

/** A copy of a row, with the rows below it. */
export type TreeNode<T> = Omit<T, 'children'> & { children: TreeNode<T>[] };

/** How flat rows name their parents. */
export interface BuildTreeOptions<T = unknown> {
  /** The path of a row's own key. */
  key: PathOption<T>;
  /** The path of its parent's key. */
  parentKey: PathOption<T>;
  /** The path to sort siblings by. Without it they keep the order of the rows. */
  position?: PathOption<T> | undefined;
  /** Gives only what lies below this key. */
  root?: string | number | bigint | null | undefined;
  /** How many levels to keep, from 1. */
  depth?: number | undefined;
}

interface Entry<T> {
  readonly key: unknown;
  readonly parentKey: unknown;
  readonly node: TreeNode<T>;
}

function refuse(message: string): never {
  throw new FilterError('INVALID_DATA', message);
}

function entriesByKey<T>(rows: Iterable<T>, keyPath: string, parentPath: string): Map<unknown, Entry<T>> {
  const keysIn = valuesReader(splitPath(keyPath));
  const parentKeysIn = valuesReader(splitPath(parentPath));
  const entries = new Map<unknown, Entry<T>>();
  for (const row of rows) {
    const [key] = keysIn(row);
    if (isNullish(key)) refuse(`The row ${show(row)} has no ${keyPath}. Give each row a key.`);
    if (entries.has(key)) refuse(`Two rows have the key ${show(key)}. Give each row a key of its own.`);
    const [parentKey] = parentKeysIn(row);
    entries.set(key, { key, parentKey, node: { ...row, children: [] } });
  }
  return entries;
}

/** A number, a bigint and text are spelled alike if they print alike. Any other key has no other spelling. */
const spellingOf = (key: unknown): unknown => (isString(key) || isNumeric(key) ? String(key) : key);

type FindEntry<T> = (key: unknown) => Entry<T> | undefined;

/** Finds the row with a key. If there is none, `'1'` finds the key `1`, and the other way round. */
function entryFinder<T>(entries: ReadonlyMap<unknown, Entry<T>>): FindEntry<T> {
  let bySpelling: Map<unknown, Entry<T>> | undefined;
  return (key) => {
    const exact = entries.get(key);
    if (exact || isNullish(key)) return exact;
    bySpelling ??= new Map(Array.from(entries.values(), (entry) => [spellingOf(entry.key), entry]));
    return bySpelling.get(spellingOf(key));
  };
}

/** Climbs from each row towards its root. A climb that comes to a row it has passed itself has found a cycle. */
function checkForCycles(entries: ReadonlyMap<unknown, Entry<unknown>>, find: FindEntry<unknown>): void {
  const reachedFrom = new Map<Entry<unknown>, Entry<unknown>>();
  for (const start of entries.values()) {
    let entry: Entry<unknown> | undefined = start;
    while (entry && !reachedFrom.has(entry)) {
      reachedFrom.set(entry, start);
      entry = find(entry.parentKey);
    }
    if (entry && reachedFrom.get(entry) === start) {
      refuse(`The row with the key ${show(entry.key)} is its own ancestor. Give it another parent.`);
    }
  }
}

/** Puts each node under its parent, and returns those at the top. */
function linkNodes<T>(entries: ReadonlyMap<unknown, Entry<T>>, find: FindEntry<T>, root: unknown): TreeNode<T>[] {
  const topNodes: TreeNode<T>[] = [];
  const rootEntry = find(root);
  for (const { parentKey, node } of entries.values()) {
    const parent = find(parentKey);
    // `root` may be a key that no row has, such as 0.
    const isTop = parent === rootEntry && (isNullish(root) || spellingOf(parentKey) === spellingOf(root));
    if (isTop) topNodes.push(node);
    else parent?.node.children.push(node);
  }
  return topNodes;
}

function pruneBelow<T>(topNodes: TreeNode<T>[], maxDepth: number): void {
  let level = topNodes;
  for (let depth = 1; depth < maxDepth && level.length > 0; depth++) {
    level = level.flatMap(({ children }) => children);
  }
  for (const node of level) node.children = [];
}

/** The options after validation. */
interface CheckedOptions {
  readonly key: string;
  readonly parentKey: string;
  readonly position?: string;
  readonly root?: unknown;
  readonly depth?: number;
}

function readOptions(options: unknown): CheckedOptions {
  const validators = { key: STRING, parentKey: STRING, position: STRING, root: ANYTHING, depth: wholeNumber(1) };
  checkOption('options', options, shape(validators, { required: ['key', 'parentKey'] }));
  return options as CheckedOptions;
}

/**
 * Nests copies of flat rows under `children`. A row whose parent is absent becomes a root.
 *
 * @example buildTree(categories, { key: 'id', parentKey: 'parentId', position: 'name' })
 */
export function buildTree<T extends object>(rows: Iterable<T>, options: NoInfer<BuildTreeOptions<T>>): TreeNode<T>[] {
  const { key, parentKey, position, root, depth = Infinity } = readOptions(options);
  checkData(rows);
  const ordered = position ? sortRows(rows, readSettings({ orderBy: { field: position } })) : rows;
  const entries = entriesByKey(ordered, key, parentKey);
  const find = entryFinder(entries);
  checkForCycles(entries, find);
  const topNodes = linkNodes(entries, find, root);
  pruneBelow(topNodes, depth);
  return topNodes;
}
