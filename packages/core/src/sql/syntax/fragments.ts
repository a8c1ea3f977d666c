import { FilterError } from '../../expression/errors.ts';
import { show } from '../../base/print.ts';

/** SQL text in which parameters are still marks. As a condition it may be NULL, which counts as false. */
export type Sql = string;

export const TRUE: Sql = 'TRUE';
export const FALSE: Sql = 'FALSE';

export const constant = (holds: unknown): Sql => (holds ? TRUE : FALSE);

function join(word: string, neutral: Sql, decisive: Sql, parts: readonly Sql[]): Sql {
  const needed = [...new Set(parts)].filter((part) => part !== neutral);
  if (needed.includes(decisive)) return decisive;
  return needed.length > 1 ? `(${needed.join(` ${word} `)})` : (needed[0] ?? neutral);
}

export const all = (parts: readonly Sql[]): Sql => join('AND', TRUE, FALSE, parts);

export const any = (parts: readonly Sql[]): Sql => join('OR', FALSE, TRUE, parts);

/** The exact complement. `NOT` would leave a NULL as it is, and lose the row. */
export const negate = (holds: Sql): Sql => (holds === TRUE ? FALSE : holds === FALSE ? TRUE : `(${holds}) IS NOT TRUE`);

export const exists = (from: Sql, holds: Sql): Sql =>
  holds === FALSE ? FALSE : `EXISTS (SELECT FROM ${from} WHERE ${holds})`;

export const quoteName = (name: string): Sql => `"${name.replaceAll('"', '""')}"`;

export function unsupported(what: string, cure: string): never {
  throw new FilterError('UNSUPPORTED', `${what} cannot be translated to SQL. ${cure}.`);
}

/** A condition or statement for `client.query(text, values)`. */
export interface SqlQuery {
  /** Refers to the values as `$1`, `$2` and so on. */
  text: string;
  values: unknown[];
}

/** Hands out parameters and aliases while SQL is put together. */
export interface Builder {
  parameter(value: unknown, type: string): Sql;
  alias(): Sql;
  /** Numbers the parameters that the text really uses, as PostgreSQL refuses any other. */
  finish(sql: Sql, firstParameter?: number): SqlQuery;
}

function checkStorable(value: unknown): void {
  if (typeof value === 'string' && /[\0\p{Cs}]/u.test(value)) {
    unsupported(`The text ${show(value)}`, 'Remove its NUL or unpaired surrogate, which PostgreSQL cannot hold');
  }
}

export function createBuilder(): Builder {
  const values: unknown[] = [];
  let aliasCount = 0;
  return {
    parameter(value, type) {
      [value].flat().forEach(checkStorable);
      // No name can hold a NUL, so a mark cannot be forged.
      return `\0${values.push(value) - 1}\0::${type}`;
    },
    // An alias that was also a table's name would hide that table.
    alias: () => `_cribble${++aliasCount}`,
    finish(sql, firstParameter = 1) {
      const numbers = new Map<number, number>();
      const text = sql.replace(/\0(\d+)\0/g, (_, mark: string) => {
        if (!numbers.has(+mark)) numbers.set(+mark, firstParameter + numbers.size);
        return `$${numbers.get(+mark)}`;
      });
      if (firstParameter + numbers.size > 65_536) {
        throw new FilterError('LIMIT_EXCEEDED', 'More than 65535 parameters of SQL. Put values in one $in.');
      }
      return { text, values: [...numbers.keys()].map((mark) => values[mark]) };
    },
  };
}
