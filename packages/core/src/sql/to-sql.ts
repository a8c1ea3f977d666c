import { prepareQuery } from '../compile/prepare.ts';
import { checkOption, OBJECT, problem, wholeNumber, type Validator } from '../expression/validators.ts';
import type { DeclaredRow, ExpressionFor, FilterOptions, OptionsFor } from '../types/index.ts';
import type { Table } from './schema/fields.ts';
import { resolveSchema } from './schema/resolve.ts';
import type { SqlSchema } from './schema/types.ts';
import { NAME } from './schema/validators.ts';
import { createBuilder, MAX_PARAMETERS, type Builder, type SqlQuery } from './syntax/builder.ts';
import { quoteName, type Sql } from './syntax/fragments.ts';
import { translate } from './translate.ts';
import { rowSlot } from './values/table-slots.ts';

/** The options of `filter` that decide what matches, and how the condition fits into your statement. */
export interface SqlOptions<T = unknown> extends Pick<
  FilterOptions<T>,
  'caseSensitive' | 'maxDepth' | 'timeZone' | 'now' | 'aliases' | 'fields'
> {
  /** The name by which your statement knows the table, if it is not the schema's. */
  tableAlias?: string | undefined;
  /** The number of the first parameter, where your statement has some of its own. 1 by default. */
  firstParameter?: number | undefined;
}

const NOT_SET: Validator = (value) =>
  value ? problem('is no part of a condition. Write it in your statement, or use createSqlListing.') : undefined;

/** The condition of an expression on a table. */
export function conditionSql(expression: unknown, options: unknown, table: Table, builder: Builder): Sql {
  const { condition, settings, now } = prepareQuery(expression, options);
  const context = { ...builder, settings, now, row: table.row };
  return translate(condition, rowSlot(table.row, table.name, context), context);
}

/**
 * A PostgreSQL condition that selects the rows which `filter` selects. Every value is a parameter, and every name comes
 * from the schema.
 *
 * @example
 * const { text, values } = toSql({ population: { $gte: 1e6 } }, schema);
 * await client.query(`SELECT * FROM cities WHERE ${text}`, values);
 */
export function toSql<T = unknown, Fields = unknown>(
  expression: ExpressionFor<DeclaredRow<T, Fields>>,
  schema: SqlSchema,
  options?: OptionsFor<SqlOptions<DeclaredRow<T, Fields>>, Fields>,
): SqlQuery {
  const table = resolveSchema(schema);
  checkOption('options', options ?? {}, OBJECT);
  const { tableAlias, firstParameter = 1, ...filterOptions } = (options ?? {}) as SqlOptions & FilterOptions;
  if (tableAlias !== undefined) checkOption('tableAlias', tableAlias, NAME);
  checkOption('firstParameter', firstParameter, wholeNumber(1, MAX_PARAMETERS));
  for (const name of ['orderBy', 'limit', 'offset'] as const) checkOption(name, filterOptions[name], NOT_SET);

  const builder = createBuilder();
  const name = tableAlias === undefined ? table.name : quoteName(tableAlias);
  const condition = conditionSql(expression, filterOptions, { ...table, name }, builder);
  return builder.finish(condition, firstParameter);
}
