import { attempt } from '../base/attempt.ts';
import { FilterError } from './errors.ts';
import { splitPath, type Path } from './path.ts';
import {
  atKeys,
  BOOLEAN,
  definedKeys,
  FUNCTION,
  listOf,
  OBJECT,
  oneOf,
  rule,
  shape,
  TIME_ZONE,
  wholeNumber,
  type Rule,
} from './rules.ts';
import { didYouMean } from '../base/suggest.ts';
import { isArray, isFiniteNumber, isFunction, isString, isValidDate, type Fields } from '../base/values.ts';

export interface SortKey {
  readonly path: Path;
  readonly descending: boolean;
}

/** Options after validation, with their defaults. */
export interface Settings {
  readonly caseSensitive?: boolean;
  readonly maxDepth: number;
  readonly order: readonly SortKey[];
  /** `Infinity` where there is none. */
  readonly limit: number;
  readonly offset: number;
  readonly locale?: string | readonly string[];
  readonly timeZone?: string;
  readonly now?: Date | number | (() => unknown);
  readonly enableCache?: boolean;
  readonly customComparator?: (actual: unknown, expected: unknown) => boolean;
  readonly operators?: Readonly<Record<string, (operand: unknown) => unknown>>;
  readonly aliases?: Readonly<Record<string, readonly string[]>>;
  readonly debug?: boolean;
  readonly verbose?: boolean;
}

type WrittenSortKey = string | { field: string; direction?: 'asc' | 'desc' };

const FIELD = rule((name) => isString(name) && name && name !== '-', 'the name of a field');
const SORT_KEY: Rule = (key) =>
  (OBJECT(key) ? FIELD : shape({ field: FIELD, direction: oneOf('asc', 'desc') }, 1))(key);
const INSTANT = rule((time) => isValidDate(isFiniteNumber(time) ? new Date(time) : time), 'a valid Date or a number');

const tableOf =
  (entry: Rule): Rule =>
  (table) =>
    OBJECT(table) ||
    atKeys(table, definedKeys(table), (name) => (name[0] === '$' ? entry : () => ' needs a $ before its name.'));

const RULES: Record<string, Rule> = {
  caseSensitive: BOOLEAN,
  maxDepth: wholeNumber(1, 10),
  orderBy: (keys) => (isArray(keys) ? listOf(SORT_KEY) : SORT_KEY)(keys),
  limit: wholeNumber(0),
  offset: wholeNumber(0),
  locale: rule(
    (locale) => attempt(() => Intl.getCanonicalLocales(locale as string).length),
    'a locale such as "de-CH"',
  ),
  timeZone: TIME_ZONE,
  now: (time) => !isFunction(time) && INSTANT(time),
  enableCache: BOOLEAN,
  memoize: BOOLEAN,
  customComparator: FUNCTION,
  operators: tableOf(FUNCTION),
  aliases: tableOf((paths) => listOf(FIELD)(paths) || FIELD((paths as unknown[])[0])),
  debug: BOOLEAN,
  verbose: BOOLEAN,
};

/** Throws the rule's complaint about an option or an argument, if it has one. */
export function checkOption(name: string, value: unknown, check: Rule): void {
  const complaint = check(value);
  if (complaint) throw new FilterError('INVALID_OPTION', name + complaint, name);
}

/** Of unknown options only a likely typo is refused, so that an object shared with a hook can be passed whole. */
export const checkSpelling = (name: string, known: readonly string[]): void =>
  checkOption(name, name.length > 3 && didYouMean(name, known), (cure) => (cure as string) && ` is unknown. ${cure}`);

/** Validates options and fills in the defaults. */
export function readSettings(options: unknown): Settings {
  checkOption('options', (options ??= {}), OBJECT);
  const settings: Fields = { maxDepth: 3, offset: 0, limit: 0 };
  for (const name of definedKeys(options)) {
    if (Object.hasOwn(RULES, name)) checkOption(name, (settings[name] = (options as Fields)[name]), RULES[name]!);
    else checkSpelling(name, Object.keys(RULES));
  }
  settings.limit ||= Infinity;
  settings.enableCache ??= settings.memoize;
  settings.debug ??= settings.verbose;
  settings.order = settings.orderBy ? ([settings.orderBy].flat() as WrittenSortKey[]).map(readSortKey) : [];
  return settings as unknown as Settings;
}

function readSortKey(key: WrittenSortKey): SortKey {
  const descending = isString(key) ? key[0] === '-' : key.direction === 'desc';
  return { path: splitPath(isString(key) ? key.slice(+descending) : key.field), descending };
}

export function readClock({ now = Date.now }: Settings): number {
  const time = isFunction(now) ? now() : now;
  checkOption('now', time, INSTANT);
  return +(time as Date);
}
