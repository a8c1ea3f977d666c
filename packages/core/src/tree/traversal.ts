import { checkData } from '../run/data.ts';
import { prepareQuery } from '../compile/prepare.ts';
import { childrenOf, type Condition } from '../expression/condition.ts';
import { FilterError } from '../expression/errors.ts';
import { EVERY_KEY } from '../expression/path.ts';
import { show } from '../base/print.ts';
import { checkSpelling, type Settings } from '../expression/settings.ts';
import { checkOption, OBJECT, problem, STRING, type Validator } from '../expression/validators.ts';
import { isArray, isObject, type Fields } from '../base/values.ts';
import type { FilterOptions } from '../types/index.ts';

/** The options of `filter` that decide what matches, and where a node keeps its children. */
export interface TreeOptions<T = unknown> extends Omit<
  FilterOptions<T>,
  'orderBy' | 'limit' | 'offset' | 'enableCache' | 'memoize' | 'debug' | 'verbose'
> {
  /** The key that holds a node's children. `'children'` by default. */
  children?: (keyof T & string) | (unknown extends T ? string : never) | undefined;
}

export interface TreeQuery {
  readonly childrenKey: string;
  readonly settings: Settings;
  readonly matches: (node: unknown, index: number, siblings: readonly unknown[]) => boolean;
}

/** Whether a condition looks at all keys of a node, as a search of the whole node or a path that starts with `*` does. */
function readsEveryKey(condition: Condition): boolean {
  if (condition.kind !== 'leaf') return childrenOf(condition).some(readsEveryKey);
  if (condition.path.length === 0) return Boolean(condition.deep);
  return condition.path[0] === EVERY_KEY;
}

/** A shallow copy that is still of the node's class. */
export const copyOf = <T>(node: T): T => Object.setPrototypeOf({ ...node }, Object.getPrototypeOf(node) as object) as T;

/** A search of the whole node must not find its children's text. A path can still name them. */
function withHiddenChildren(node: unknown, childrenKey: string): unknown {
  if (!isObject(node) || !Object.hasOwn(node, childrenKey)) return node;
  return Object.defineProperty(copyOf(node), childrenKey, { enumerable: false });
}

const TREE_OPTIONS = ['children', 'keepDescendants'];

const NOT_IN_A_TREE: Validator = (value) => (value ? problem('has no meaning in a tree. Leave it out.') : undefined);

export function prepareTreeQuery(expression: unknown, options: unknown = {}): TreeQuery {
  checkOption('options', options, OBJECT);
  for (const name of Object.keys(options as Fields)) {
    if (!TREE_OPTIONS.includes(name)) checkSpelling(name, TREE_OPTIONS);
  }
  const { children = 'children', ...filterOptions } = options as Fields;
  checkOption('children', children, STRING);
  checkOption('limit', filterOptions.limit, NOT_IN_A_TREE);
  checkOption('offset', filterOptions.offset, NOT_IN_A_TREE);

  const childrenKey = children as string;
  const { condition, settings, predicate } = prepareQuery(expression, filterOptions);
  const hidesChildren = readsEveryKey(condition);
  const matches: TreeQuery['matches'] = (node, index, siblings) =>
    predicate(hidesChildren ? withHiddenChildren(node, childrenKey) : node, index, siblings);
  return { childrenKey, settings, matches };
}

/** One step of a traversal. */
export interface Visit<T> {
  readonly node: T;
  /** False when the node is reached, and true after everything below it. */
  readonly isLeaving: boolean;
  readonly index: number;
  readonly siblings: readonly T[];
}

/** A list of siblings, and the index of the one that is being visited. */
interface Level<T> {
  readonly siblings: readonly T[];
  index: number;
}

function childNodes<T>(node: T, childrenKey: string): readonly T[] {
  const children = isObject(node) ? node[childrenKey] : undefined;
  return isArray(children) ? (children as readonly T[]) : [];
}

/** Visits nodes depth first. It keeps a stack of its own, since a deep tree would overflow the call stack. */
export function* traverse<T>(nodes: Iterable<T>, childrenKey: string): Generator<Visit<T>, void, undefined> {
  checkData(nodes);
  const ancestors = new Set<T>();
  const levelsAbove: Level<T>[] = [];
  let level: Level<T> = { siblings: [...nodes], index: 0 };

  while (level.index < level.siblings.length || levelsAbove.length > 0) {
    const isLeaving = level.index >= level.siblings.length;
    if (isLeaving) level = levelsAbove.pop()!;
    const { siblings, index } = level;
    const node = siblings[index]!;

    if (isLeaving) {
      ancestors.delete(node);
      yield { node, isLeaving, index, siblings };
      level.index += 1;
    } else {
      if (ancestors.has(node)) {
        throw new FilterError('INVALID_DATA', `The node ${show(node)} is its own ancestor. Remove the cycle.`);
      }
      ancestors.add(node);
      yield { node, isLeaving, index, siblings };
      levelsAbove.push(level);
      level = { siblings: childNodes(node, childrenKey), index: 0 };
    }
  }
}
