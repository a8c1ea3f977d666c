import { show } from '../../base/print.ts';
import { isString } from '../../base/values.ts';
import { FilterError } from '../../expression/errors.ts';
import { unsupported } from '../errors.ts';
import type { Sql } from './fragments.ts';

/** A condition or statement for `client.query(text, values)`. */
export interface SqlQuery {
  /** Refers to the values as `$1`, `$2` and so on. */
  text: string;
  values: unknown[];
}

/** Hands out parameters and aliases while SQL is put together. */
export interface Builder {
  /** A placeholder for a value, cast to a PostgreSQL type. */
  parameter(value: unknown, type: string): Sql;
  alias(): Sql;
  /** Numbers the placeholders. Values that the text does not use are left out, as PostgreSQL refuses them. */
  finish(sql: Sql, firstParameter?: number): SqlQuery;
}

/** PostgreSQL's limit for one statement. */
export const MAX_PARAMETERS = 65_535;

/** A placeholder is the index of its value between two NULs. No name can hold a NUL, so none can pass for one. */
const PLACEHOLDER = /\0(\d+)\0/g;

const placeholderFor = (index: number): Sql => `\0${index}\0`;

function checkStorable(value: unknown): void {
  if (isString(value) && /[\0\p{Cs}]/u.test(value)) {
    unsupported(`The text ${show(value)}`, 'Remove its NUL or unpaired surrogate, which PostgreSQL cannot hold');
  }
}

function numberParameters(sql: Sql, allValues: readonly unknown[], firstParameter: number): SqlQuery {
  const numbers = new Map<string, number>();
  const values: unknown[] = [];
  const text = sql.replace(PLACEHOLDER, (placeholder, index: string) => {
    if (!numbers.has(placeholder)) {
      numbers.set(placeholder, firstParameter + values.length);
      values.push(allValues[Number(index)]);
    }
    return `$${numbers.get(placeholder)}`;
  });
  const lastParameter = firstParameter + values.length - 1;
  if (lastParameter > MAX_PARAMETERS) {
    throw new FilterError('LIMIT_EXCEEDED', `More than ${MAX_PARAMETERS} parameters of SQL. Put values in one $in.`);
  }
  return { text, values };
}

export function createBuilder(): Builder {
  const values: unknown[] = [];
  let aliasCount = 0;
  return {
    parameter(value, type) {
      [value].flat().forEach(checkStorable);
      values.push(value);
      return `${placeholderFor(values.length - 1)}::${type}`;
    },
    alias() {
      aliasCount += 1;
      // The prefix keeps an alias from hiding a table of the same name.
      return `_cribble${aliasCount}`;
    },
    finish: (sql, firstParameter = 1) => numberParameters(sql, values, firstParameter),
  };
}
