import { checkData } from '../run/data.ts';
import { sortRows } from '../compile/order.ts';
import { valuesReader } from '../compile/walk.ts';
import { FilterError } from '../expression/errors.ts';
import { splitPath } from '../expression/path.ts';
import { show } from '../base/print.ts';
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
    if (key == null) refuse(`The row ${show(row)} has no ${keyPath}. Give each row a key.`);
    if (entries.has(key)) refuse(`Two rows have the key ${show(key)}. Give each row a key of its own.`);
    entries.set(key, { key, parentKey: parentKeysIn(row)[0], node: { ...row, children: [] } });
  }
  return entries;
}

function checkForCycles(entries: ReadonlyMap<unknown, Entry<unknown>>): void {
  const reachedFrom = new Map<Entry<unknown>, Entry<unknown>>();
  for (const start of entries.values()) {
    let entry: Entry<unknown> | undefined = start;
    for (; entry && !reachedFrom.has(entry); entry = entries.get(entry.parentKey)) reachedFrom.set(entry, start);
    if (entry && reachedFrom.get(entry) === start) {
      refuse(`The row with the key ${show(entry.key)} is its own ancestor. Give it another parent.`);
    }
  }
}

/**
 * Nests copies of flat rows under `children`. A row whose parent is absent becomes a root.
 *
 * @example buildTree(categories, { key: 'id', parentKey: 'parentId', position: 'name' })
 */
export function buildTree<T extends object>(rows: Iterable<T>, options: NoInfer<BuildTreeOptions<T>>): TreeNode<T>[] {
  checkOption(
    'options',
    options,
    shape(
      { key: STRING, parentKey: STRING, position: STRING, root: ANYTHING, depth: wholeNumber(1) },
      { required: ['key', 'parentKey'] },
    ),
  );
  checkData(rows);
  const {
    key,
    parentKey,
    position,
    root,
    depth = Infinity,
  } = options as BuildTreeOptions & Record<'key' | 'parentKey', string>;
  const ordered = position ? sortRows(rows, readSettings({ orderBy: { field: position } })) : rows;
  const entries = entriesByKey(ordered, key, parentKey);
  checkForCycles(entries);

  const tops: TreeNode<T>[] = [];
  for (const { parentKey, node } of entries.values()) {
    const parent = entries.get(parentKey);
    if (root == null ? !parent : parentKey === root) tops.push(node);
    else parent?.node.children.push(node);
  }

  let level = tops;
  for (let reached = 1; reached < depth && level.length; reached++) level = level.flatMap(({ children }) => children);
  for (const node of level) node.children = [];
  return tops;
}
