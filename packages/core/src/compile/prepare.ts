import type { Condition } from '../expression/condition.ts';
import type { Test, TestContext } from '../expression/operator.ts';
import { parse } from '../expression/parse.ts';
import { readClock, readSettings, type Settings } from '../expression/settings.ts';
import { operators } from '../operators/table.ts';
import { toPredicate } from './predicate.ts';

/** An expression and its options, validated and ready to run. */
export interface PreparedQuery extends TestContext {
  readonly condition: Condition;
  readonly predicate: Test;
  /** Whether the result depends on the time at which the query was prepared. */
  readonly readsClock: boolean;
}

/** Validates and compiles. Every error of an expression or an option is thrown here, before a row is read. */
export function prepareQuery(expression: unknown, options?: unknown, { allowsAsync = false } = {}): PreparedQuery {
  const settings = readSettings(options);
  const condition = parse(expression, operators, settings);
  let time: number | undefined;
  const now = (): number => {
    time ??= readClock(settings);
    return time;
  };
  const predicate = toPredicate(condition, { settings, now, allowsAsync });
  return { condition, settings, now, allowsAsync, predicate, readsClock: time !== undefined };
}

/** The same query, with other settings for how its matches are ordered, cut or reported. */
export function withSettings(
  query: PreparedQuery,
  changes: Partial<Pick<Settings, 'order' | 'limit' | 'debug'>>,
): PreparedQuery {
  return { ...query, settings: { ...query.settings, ...changes } };
}
