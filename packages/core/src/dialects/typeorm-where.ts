import { isArray, isPlainObject, type Fields } from '../base/values.ts';
import { checkConditionCount } from '../expression/limits.ts';
import type { Expression } from '../types/index.ts';
import { allOf, anyOf, atField, notAnArray } from './build.ts';
import { check, invalid, readEach, readKeys, rootLocation, type Location } from './input.ts';
import { PLAIN_OBJECT } from './operands.ts';
import { isColumnOperator, readColumn, type ThreeValued } from './typeorm-columns.ts';

/** A `typeorm-where` filter: conditions by column or relation, or an array of alternatives. */
export type TypeormWhere = Readonly<Record<string, unknown>> | readonly Readonly<Record<string, unknown>>[];

/** A condition on a row. `$not` applies only within a column, so no one asks when this one fails. */
type RowCondition = Omit<ThreeValued, 'fails'>;

const namesColumns = (value: unknown): boolean =>
  isPlainObject(value) && Object.keys(value).some((key) => !key.startsWith('$'));

/** As in a LEFT JOIN, one related row must pass, and a row that has none is joined to NULLs. */
function readRelation(where: unknown, location: Location): RowCondition {
  const { visited } = location;
  const countBefore = visited.count;
  const { holds, onNull } = readWhere(where, location);
  // The conditions are written twice, for a list and for a single row, so they count twice.
  visited.count += visited.count - countBefore;
  checkConditionCount(visited.count, location.at);

  const alternatives = [{ $elemMatch: holds }, allOf([notAnArray(), holds])];
  if (onNull) alternatives.push({ $size: 0 });
  return { holds: anyOf(alternatives), onNull };
}

/** Reads the condition on a column or a relation. One that is `undefined` is left out. */
function readProperty(name: string, value: unknown, location: Location): RowCondition | undefined {
  if (isColumnOperator(name)) {
    invalid(`needs a column of its own, as in { age: { ${name}: ... } }.`, location.at, 'INVALID_EXPRESSION');
  }
  if (value === undefined) return undefined;
  const isRelation = isArray(value) ? value.some(namesColumns) : namesColumns(value);
  const { holds, onNull } = isRelation ? readRelation(value, location) : readColumn(value, location);
  return { holds: atField(name, holds), onNull };
}

function readWhere(where: unknown, location: Location): RowCondition {
  if (isArray(where)) {
    const alternatives = readEach(where, location, readWhere);
    return { holds: anyOf(alternatives.map(({ holds }) => holds)), onNull: alternatives.some(({ onNull }) => onNull) };
  }
  check(where, PLAIN_OBJECT, location.at, 'INVALID_EXPRESSION');
  const parts = readKeys(where as Fields, location, readProperty).filter((part) => part !== undefined);
  return { holds: allOf(parts.map(({ holds }) => holds)), onNull: parts.every(({ onNull }) => onNull) };
}

/**
 * Turns a `typeorm-where` filter into an expression that keeps the rows which its SQL would select.
 *
 * @example fromTypeormWhere({ name: { $ilike: 'a%' }, orders: { total: { $moreThan: 100 } } })
 */
export function fromTypeormWhere<T = unknown>(where: TypeormWhere): Expression<T> {
  // TypeORM reads an empty list as no filter.
  if (isArray(where) && where.length === 0) return {} as Expression<T>;
  return readWhere(where, rootLocation('where')).holds as Expression<T>;
}
