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

const readsEveryKey = (condition: Condition): boolean =>
  condition.kind === 'leaf'
    ? condition.path.length
      ? condition.path[0] === EVERY_KEY
      : !!condition.deep
    : childrenOf(condition).some(readsEveryKey);

/** A shallow copy that is still of the node's class. */
export const copyOf = <T>(node: T): T => Object.setPrototypeOf({ ...node }, Object.getPrototypeOf(node) as object) as T;

const TREE_OPTIONS = ['children', 'keepDescendants'];

const UNSET: Validator = (value) => (value ? problem('has no meaning in a tree. Leave it out.') : undefined);

export function prepareTreeQuery(expression: unknown, options: unknown = {}): TreeQuery {
  checkOption('options', options, OBJECT);
  for (const name of Object.keys(options as Fields))
    if (!TREE_OPTIONS.includes(name)) checkSpelling(name, TREE_OPTIONS);
  const { children = 'children', ...rest } = options as Fields;
  checkOption('children', children, STRING);
  const childrenKey = children as string;
  for (const name of ['limit', 'offset']) checkOption(name, rest[name], UNSET);
  const { condition, settings, predicate } = prepareQuery(expression, rest);
  // A search of the whole node must not find its children's text. A path can still name them.
  const hidingChildren = (node: unknown): unknown =>
    isObject(node) && Object.hasOwn(node, childrenKey)
      ? Object.defineProperty(copyOf(node), childrenKey, { enumerable: false })
      : node;
  const view = readsEveryKey(condition) ? hidingChildren : (node: unknown): unknown => node;
  return { childrenKey, settings, matches: (node, index, siblings) => predicate(view(node), index, siblings) };
}

/** One step of a traversal. */
export interface Visit<T> {
  readonly node: T;
  /** False when the node is reached, and true after everything below it. */
  readonly isLeaving: boolean;
  readonly index: number;
  readonly siblings: readonly T[];
}

/** Visits nodes depth first, with a stack of its own, so that no chain is too deep. */
export function* traverse<T>(nodes: Iterable<T>, childrenKey: string): Generator<Visit<T>, void, undefined> {
  checkData(nodes);
  const stack: { siblings: readonly T[]; index: number }[] = [{ siblings: [...nodes], index: 0 }];
  const ancestors = new Set<T>();
  for (;;) {
    const { siblings, index } = stack.at(-1)!;
    if (index < siblings.length) {
      const node = siblings[index]!;
      if (ancestors.has(node))
        throw new FilterError('INVALID_DATA', `The node ${show(node)} is its own ancestor. Remove the cycle.`);
      ancestors.add(node);
      yield { node, isLeaving: false, index, siblings };
      const children = isObject(node) && (node as Fields)[childrenKey];
      stack.push({ siblings: isArray(children) ? (children as T[]) : [], index: 0 });
    } else {
      stack.pop();
      const level = stack.at(-1);
      if (!level) return;
      const node = level.siblings[level.index]!;
      ancestors.delete(node);
      yield { node, isLeaving: true, index: level.index++, siblings: level.siblings };
    }
  }
}
