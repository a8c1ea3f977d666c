import { FilterError, show } from './errors.ts';
import { splitPath, type Path } from './path.ts';
import { didYouMean } from './suggest.ts';
import { isTimeZone } from './time-zone.ts';
import {
  hasShape,
  isArray,
  isBoolean,
  isFiniteNumber,
  isFunction,
  isIntegerIn,
  isListOf,
  isObject,
  isString,
  isValidDate,
  type Fields,
} from './values.ts';

export interface SortKey {
  readonly path: Path;
  readonly descending: boolean;
}

/** Options after validation, with their defaults. */
export interface Settings {
  readonly caseSensitive: boolean;
  readonly maxDepth: number;
  readonly order: readonly SortKey[];
  /** `Infinity` where there is none. */
  readonly limit: number;
  readonly offset: number;
  readonly locale?: string | readonly string[];
  readonly timeZone?: string;
  readonly now?: number | (() => unknown);
  readonly enableCache: boolean;
  readonly customComparator?: (actual: unknown, expected: unknown) => boolean;
  readonly operators: Readonly<Record<string, (operand: unknown) => unknown>>;
  readonly aliases: Readonly<Record<string, readonly string[]>>;
  readonly debug: boolean;
  readonly verbose: boolean;
}

type Rule = readonly [accepts: (value: unknown) => boolean, expected: string];
type WrittenSortKey = string | { field: string; direction?: 'asc' | 'desc' };

const isFieldName = (value: unknown): value is string => isString(value) && value !== '';

const isSortKey = (key: unknown): key is WrittenSortKey =>
  isString(key)
    ? /^-?[^-]/.test(key)
    : hasShape(key, { field: isFieldName, direction: (value) => value === 'asc' || value === 'desc' }) && !!key.field;

const isTableOf = (value: unknown, isEntry: (entry: unknown) => boolean): boolean =>
  isObject(value) && Object.entries(value).every(([name, entry]) => name[0] === '$' && isEntry(entry));

const isInstant = (value: unknown): value is Date | number =>
  isValidDate(isFiniteNumber(value) ? new Date(value) : value);

function isLocale(value: unknown): boolean {
  try {
    return Intl.getCanonicalLocales(value as string).length > 0;
  } catch {
    return false;
  }
}

const FLAG: Rule = [isBoolean, 'true or false'];
const COUNT: Rule = [(value) => value === Infinity || isIntegerIn(value, 0, Infinity), 'a whole number from 0'];

const RULES: Record<string, Rule> = {
  caseSensitive: FLAG,
  maxDepth: [(value) => isIntegerIn(value, 1, 10), 'a whole number from 1 to 10'],
  orderBy: [
    (value) => isListOf([value].flat(), isSortKey),
    `'name', '-name', { field, direction: 'asc' | 'desc' } or an array of them`,
  ],
  limit: COUNT,
  offset: COUNT,
  locale: [isLocale, "a locale such as 'de-CH'"],
  timeZone: [isTimeZone, "a time zone such as 'Europe/Berlin'"],
  now: [(value) => isInstant(value) || isFunction(value), 'a Date, a number or a function that returns one'],
  enableCache: FLAG,
  memoize: FLAG,
  customComparator: [isFunction, 'a function'],
  operators: [(value) => isTableOf(value, isFunction), '{ $name: (operand) => (value) => boolean }'],
  aliases: [
    (value) => isTableOf(value, (paths) => isListOf(paths, isFieldName) && paths.length > 0),
    '{ $name: [path, ...] }',
  ],
  debug: FLAG,
  verbose: FLAG,
};

export function refuseOption(name: string, expected: string, value: unknown): never {
  throw new FilterError('INVALID_OPTION', `${name} needs ${expected}, not ${show(value)}.`, name);
}

/** Validates options and fills in the defaults. */
export function readSettings(options: unknown): Settings {
  options ??= {};
  if (!isObject(options) || isArray(options)) refuseOption('options', 'an object', options);
  for (const name in options) {
    const value = options[name];
    if (value === undefined) continue;
    if (Object.hasOwn(RULES, name)) {
      const [accepts, expected] = RULES[name]!;
      if (!accepts(value)) refuseOption(name, expected, value);
    } else {
      // Only a likely typo is refused, so that an object shared with a hook or another library can be passed whole.
      const cure = didYouMean(name, Object.keys(RULES));
      if (cure) throw new FilterError('INVALID_OPTION', `Unknown option ${show(name)}. ${cure}`, name);
    }
  }
  return withDefaults(options);
}

function withDefaults(options: Fields & Partial<Settings>): Settings {
  const { now, orderBy } = options;
  return {
    caseSensitive: !!options.caseSensitive,
    maxDepth: options.maxDepth ?? 3,
    order: orderBy ? ([orderBy].flat() as WrittenSortKey[]).map(readSortKey) : [],
    limit: options.limit || Infinity,
    offset: options.offset ?? 0,
    locale: options.locale,
    timeZone: options.timeZone,
    now: isInstant(now) ? +now : now,
    enableCache: !!(options.enableCache ?? options.memoize),
    customComparator: options.customComparator,
    operators: options.operators ?? {},
    aliases: options.aliases ?? {},
    debug: !!options.debug,
    verbose: !!options.verbose,
  };
}

function readSortKey(key: WrittenSortKey): SortKey {
  const descending = isString(key) ? key[0] === '-' : key.direction === 'desc';
  return { path: splitPath(isString(key) ? key.slice(+descending) : key.field), descending };
}

export function readClock({ now = Date.now }: Settings): number {
  const time = isFunction(now) ? now() : now;
  return isInstant(time) ? +time : refuseOption('now', RULES.now![1], time);
}
