import type { ListingPage } from '../../listing/types.ts';
import type { Table } from '../schema/fields.ts';
import type { Builder } from '../syntax/builder.ts';
import { or, type Sql } from '../syntax/fragments.ts';
import { decodeRow, encodeRow } from './encoding.ts';
import type { Order } from './order.ts';
import { selectJson, type Statement } from './statement.ts';

/** The rows that match a state, and their order. */
export interface Matches {
  readonly table: Table;
  readonly where: Sql;
  readonly orders: readonly Order[];
}

/** Counts the matches, and finds out what an order must know of them. */
export function countStatement({ table, where, orders }: Matches): Statement<{ total: number; hasNaN: boolean }> {
  const select = selectJson(['count(*)', `bool_or(${or(orders.map(({ isNaN }) => isNaN))})`]);
  return {
    sql: `${select} FROM ${table.name} WHERE ${where}`,
    decode([row]) {
      const [total, hasNaN] = row as [number, boolean | null];
      return { total, hasNaN: hasNaN ?? false };
    },
  };
}

/** Fetches one page of the matches. The table's key breaks ties. */
export function itemsStatement(
  { table, where, orders }: Matches,
  page: ListingPage,
  hasNaN: boolean,
  builder: Builder,
): Statement<unknown[]> {
  const select = selectJson([encodeRow(table.row, table.name, builder)]);
  const order = [...orders.flatMap(({ terms }) => terms(hasNaN)), `${table.name}.${table.key}`];
  const limit = builder.parameter(page.limit, 'bigint');
  const offset = builder.parameter((page.current - 1) * page.limit, 'bigint');
  return {
    sql: `${select} FROM ${table.name} WHERE ${where} ORDER BY ${order.join(', ')} LIMIT ${limit} OFFSET ${offset}`,
    decode: (rows) => rows.map(([json]) => decodeRow(table.row, json)),
  };
}
