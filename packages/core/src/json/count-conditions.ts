import { isArray, isDate, isObject, isPlainObject, isString, type Fields } from '../base/values.ts';
import type { Condition, Leaf } from '../expression/condition.ts';
import { FilterError } from '../expression/errors.ts';
import type { Settings } from '../expression/settings.ts';
import { hasWildcards } from '../operators/patterns.ts';
import { searchTerms } from '../operators/search-terms.ts';
import { operatorForKey } from '../operators/table.ts';
import type { Policy } from './policy-types.ts';

// What is counted is the expression as written. Its tree also has the leaves that aliases and declared fields add,
// which the writer can neither see nor choose.

const sum = (counts: readonly number[]): number => counts.reduce((total, count) => total + count, 0);

/** The words and quoted phrases of a search. */
export const countWords = (text: string): number => searchTerms(text).length;

/** A word counts once for all fields, but a long list of fields must not come free. */
function countSearch(search: unknown): number {
  // A declared field also takes a number or `null` as the text.
  const { text, fields }: Fields = isObject(search) ? search : { text: search };
  const words = countWords(String(text ?? ''));
  return words === 0 ? 0 : Math.max(words, isArray(fields) ? fields.length : 0);
}

const isExact = (entry: unknown): boolean => !isObject(entry) || isDate(entry);

const isExactAtField = (entry: unknown): boolean => (isString(entry) ? !hasWildcards(entry) : isExact(entry));

/** The exact values of a list are found in one look-up. Each other entry is tested on its own. */
function countList(
  entries: readonly unknown[],
  isLookedUp: (entry: unknown) => boolean,
  countOther: (entry: unknown) => number,
): number {
  const others = entries.filter((entry) => !isLookedUp(entry));
  return sum(others.map(countOther)) + (others.length < entries.length ? 1 : 0);
}

function countWritten(expression: unknown, { aliases, operators: ownOperators }: Settings): number {
  // A part that is empty still costs a step for each row.
  const countPart = (part: unknown, isAtField: boolean): number => Math.max(1, count(part, isAtField));

  function count(value: unknown, isAtField: boolean): number {
    if (isPlainObject(value)) return sum(Object.keys(value).map((key) => countKey(key, value[key], isAtField)));
    if (!isArray(value)) return value === null || value === undefined || value === '' ? 0 : 1;
    if (isAtField) return countList(value, isExactAtField, (entry) => countPart(entry, true));
    return sum(value.map((entry) => countPart(entry, false)));
  }

  function countKey(key: string, operand: unknown, isAtField: boolean): number {
    if (operand === undefined) return 0;
    if (!key.startsWith('$') || aliases?.[key]) return countPart(operand, true);
    const operator = ownOperators?.[key] ? undefined : operatorForKey(key);
    if (!operator) return 1;
    if (operator.adjusts) return 0;
    if (key === '$search') return countSearch(operand);
    if (operator.operand === 'expressions') {
      return Math.max(1, sum((operand as unknown[]).map((member) => countPart(member, isAtField))));
    }
    if (operator.isLogical) return countPart(operand, isAtField);
    if (operator.inner === 'element') return countPart(operand, false);
    if (operator.inner === 'measure' && isPlainObject(operand)) return countPart(comparisonsIn(operand), false);
    if (!isArray(operand)) return 1;
    if (operator.takes === 'all') return Math.max(1, operand.length);
    const isChoice = operator.takes === 'values' || operator.takes === 'only';
    const choices = isChoice ? countList(operand, isExact, () => 1) : 0;
    return Math.max(1, choices);
  }

  return count(expression, false);
}

/** Without the settings of a measure, such as the unit of an age. */
const comparisonsIn = (operand: Fields): Fields =>
  Object.fromEntries(Object.entries(operand).filter(([key]) => key.startsWith('$')));

function leavesOf(condition: Condition): Leaf[] {
  if (condition.kind !== 'leaf') return condition.conditions.flatMap(leavesOf);
  return condition.inner ? [condition, ...leavesOf(condition.inner)] : [condition];
}

/** At a declared date, each day, month or year of a list is a range of its own. The list has counted the first. */
function countFurtherSpans(condition: Condition): number {
  const spansByList = new Map<string, Set<string>>();
  for (const { operator, operand, written } of leavesOf(condition)) {
    // `$all` has counted each of its entries.
    if (operator !== '$between' || written.key === '$all') continue;
    const list = `${written.at} ${written.key}`;
    spansByList.set(list, (spansByList.get(list) ?? new Set<string>()).add(String(operand)));
  }
  return sum(Array.from(spansByList.values(), (spans) => spans.size - 1));
}

/** How many conditions a valid expression has, as `policy.maxConditions` counts them, given its tree. */
export function countConditions(expression: unknown, condition: Condition, settings: Settings): number {
  return countWritten(expression, settings) + countFurtherSpans(condition);
}

export function checkCount(count: number, { maxConditions = Infinity }: Policy, at = ''): void {
  if (count <= maxConditions) return;
  const message = `${count} conditions, patterns and search words are more than the ${maxConditions} that policy.maxConditions allows. Use fewer.`;
  throw new FilterError('LIMIT_EXCEEDED', message, at);
}
