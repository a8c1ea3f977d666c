import { attempt } from '../base/attempt.ts';
import { didYouMean } from '../base/suggest.ts';
import { plainValue } from '../base/value-objects.ts';
import { definedKeys, isFiniteNumber, isFunction, isValidDate, type Fields } from '../base/values.ts';
import { declarationIn, type Declaration } from './declaration.ts';
import { FilterError } from './errors.ts';
import { FIELD, ORDER_BY, readSortKeys, type SortKey } from './sort-keys.ts';
import {
  BOOLEAN,
  checkOption,
  FUNCTION,
  listOf,
  OBJECT,
  problem,
  problemAtKeys,
  TIME_ZONE,
  validator,
  wholeNumber,
  type Validator,
} from './validators.ts';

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
  readonly fields?: Declaration;
  readonly debug?: boolean;
  readonly verbose?: boolean;
}

const INSTANT = validator(
  (time) => isValidDate(isFiniteNumber(time) ? new Date(time) : plainValue(time)),
  'a valid Date or a number',
);

const LOCALE = validator(
  (locale) => (attempt(() => Intl.getCanonicalLocales(locale as string)) ?? []).length > 0,
  'a locale such as "de-CH"',
);

/** At least one field. */
const ALIAS: Validator = (fields) => listOf(FIELD)(fields) ?? FIELD((fields as unknown[])[0]);

/** A table whose keys all begin with `$`. */
function dollarTable(entry: Validator): Validator {
  const lacksDollar: Validator = () => problem('needs a $ before its name.');
  return (table) =>
    OBJECT(table) ?? problemAtKeys(table, definedKeys(table), (name) => (name.startsWith('$') ? entry : lacksDollar));
}

const OPTIONS: Record<string, Validator> = {
  caseSensitive: BOOLEAN,
  maxDepth: wholeNumber(1, 10),
  orderBy: ORDER_BY,
  limit: wholeNumber(0),
  offset: wholeNumber(0),
  locale: LOCALE,
  timeZone: TIME_ZONE,
  now: (time) => (isFunction(time) ? undefined : INSTANT(time)),
  enableCache: BOOLEAN,
  memoize: BOOLEAN,
  customComparator: FUNCTION,
  operators: dollarTable(FUNCTION),
  aliases: dollarTable(ALIAS),
  debug: BOOLEAN,
  verbose: BOOLEAN,
};

/** Of unknown options only a likely typo is refused, so that an object shared with a hook can be passed whole. */
export function checkSpelling(name: string, known: readonly string[]): void {
  // Any two short names are much alike.
  const hint = name.length > 3 ? didYouMean(name, known) : '';
  if (hint) throw new FilterError('INVALID_OPTION', `${name} is unknown. ${hint}`, name);
}

/** The known options, each read once and validated. */
function readOptions(options: unknown): Fields {
  checkOption('options', options, OBJECT);
  const known: Fields = {};
  for (const name of definedKeys(options)) {
    if (Object.hasOwn(OPTIONS, name)) {
      known[name] = (options as Fields)[name];
      checkOption(name, known[name], OPTIONS[name]!);
    } else {
      checkSpelling(name, Object.keys(OPTIONS));
    }
  }
  return known;
}

/** Validates options and fills in the defaults. */
export function readSettings(options: unknown): Settings {
  const given = readOptions(options ?? {});
  return {
    maxDepth: 3,
    offset: 0,
    ...given,
    // A limit of 0 is none.
    limit: (given.limit as number | undefined) || Infinity,
    enableCache: given.enableCache ?? given.memoize,
    debug: given.debug ?? given.verbose,
    order: readSortKeys(given.orderBy),
    // Any other `fields` is ignored, and the name takes no part in the check for typos.
    fields: declarationIn((options as Fields | undefined)?.fields),
  } as Settings;
}

export function readClock({ now = Date.now }: Settings): number {
  const time = isFunction(now) ? now() : now;
  checkOption('now', time, INSTANT);
  return Number(plainValue(time));
}
