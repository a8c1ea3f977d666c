import { elementsOf, walker } from '../compile/walk.ts';
import { checkNesting, checkPatternLength } from '../expression/limits.ts';
import { BOOLEAN, listOf, shape, STRING, validator } from '../expression/validators.ts';
import { isArray, isRecord, isRegExp, isString, type Fields } from '../base/values.ts';
import { patternTest, regexTest } from '../operators/patterns.ts';
import type { Expression } from '../types/index.ts';
import { allOf, anyOf, atPath, escapeLike, oneValueAt } from './build.ts';
import { PLAIN_OBJECT } from './operands.ts';
import { check, childLocation, lookUp, rootLocation, type Location } from './input.ts';

/** A `kvsearch` query: a match at a path, or two queries joined. */
export type KvQuery =
  | {
      readonly keyPath: readonly (string | RegExp)[];
      readonly match: 'exact' | 'fuzzy' | 'negative';
      readonly pattern: string;
    }
  | { readonly operator: 'and' | 'or'; readonly left: KvQuery; readonly right: KvQuery };

/** The options of `fromKvQuery`. */
export interface KvQueryOptions {
  /** Whether a path that ends at an object matches its keys, which takes a function. True by default. */
  readonly matchKeys?: boolean | undefined;
}

type Test = (value: unknown) => boolean;

type KeyMatch = Extract<KvQuery, { keyPath: unknown }>;

const KEY = /* @__PURE__ */ validator((key) => isString(key) || isRegExp(key), 'a string or a RegExp');

const KEY_MATCH = /* @__PURE__ */ shape(
  { keyPath: /* @__PURE__ */ listOf(KEY), match: STRING, pattern: STRING },
  { required: ['keyPath', 'match', 'pattern'] },
);

const JOINED_QUERIES = /* @__PURE__ */ shape(
  { operator: STRING, left: PLAIN_OBJECT, right: PLAIN_OBJECT },
  { required: ['operator', 'left', 'right'] },
);

/** The `$ilike` pattern of each kind of match. */
const PATTERNS: Record<KeyMatch['match'], (text: string) => string> = {
  exact: escapeLike,
  negative: escapeLike,
  fuzzy: (text) => `%${[...text].map(escapeLike).join('%')}%`,
};

const elementsOrSelf = (value: unknown): readonly unknown[] => (isArray(value) ? elementsOf(value) : [value]);

const keysOf = (value: unknown): string[] => (isRecord(value) ? Object.keys(value) : []);

/** Makes the test that some value at a key, or at the keys that a RegExp matches, passes `next`. */
function testAtKey(next: Test, key: string | RegExp): Test {
  if (isString(key)) return walker([key], next);
  const selects = regexTest(key);
  return (value) =>
    elementsOrSelf(value).some((holder) =>
      keysOf(holder).some((name) => selects(name) && next((holder as Fields)[name])),
    );
}

function readMatch(query: Fields, matchKeys: boolean, at: string): Fields {
  check(query, KEY_MATCH, at, 'INVALID_EXPRESSION');
  const { keyPath, match, pattern } = query as KeyMatch;
  checkNesting(keyPath.length, at);
  const toPattern = lookUp(PATTERNS, match, at);
  const $ilike = toPattern(pattern);
  checkPatternLength($ilike, at);
  const isNegative = match === 'negative';
  if (!matchKeys && keyPath.every(isString)) {
    return isNegative ? oneValueAt(keyPath, { $type: 'string', $not: { $ilike } }) : atPath(keyPath, { $ilike });
  }

  // No operator tests an object's keys, so this takes a function. It is built from the end of the path backwards.
  const fits = patternTest($ilike, false);
  const accepts = (text: string): boolean => (isNegative ? !fits(text) : fits(text));
  const acceptsValue: Test = (value) => (isString(value) ? accepts(value) : matchKeys && keysOf(value).some(accepts));
  const atEnd: Test = (value) => elementsOrSelf(value).some(acceptsValue);
  return { $where: keyPath.reduceRight(testAtKey, atEnd) };
}

function readQuery(query: unknown, matchKeys: boolean, location: Location): Fields {
  check(query, PLAIN_OBJECT, location.at, 'INVALID_EXPRESSION');
  const node = query as Fields;
  if (node.operator === undefined) return readMatch(node, matchKeys, location.at);
  check(node, JOINED_QUERIES, location.at, 'INVALID_EXPRESSION');
  const join = lookUp({ and: allOf, or: anyOf }, node.operator, location.at);
  return join(['left', 'right'].map((side) => readQuery(node[side], matchKeys, childLocation(location, side))));
}

/**
 * Turns a `kvsearch` query into an expression. Case is ignored. To store the result or send it to SQL, pass
 * `{ matchKeys: false }` and keep RegExps out of `keyPath`.
 *
 * @example fromKvQuery({ keyPath: ['labels', 'job'], match: 'fuzzy', pattern: 'alrt' })
 */
export function fromKvQuery<T = unknown>(query: KvQuery, options: KvQueryOptions = {}): Expression<T> {
  check(options, shape({ matchKeys: BOOLEAN }), 'options', 'INVALID_OPTION');
  return readQuery(query, options.matchKeys ?? true, rootLocation('query')) as Expression<T>;
}
