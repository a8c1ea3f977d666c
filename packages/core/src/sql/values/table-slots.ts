import { FilterError } from '../../expression/errors.ts';
import { joinPath, type Path } from '../../expression/path.ts';
import { show } from '../../base/print.ts';
import { didYouMean } from '../../base/suggest.ts';
import { all, any, exists, FALSE, negate, TRUE, unsupported, type Sql } from '../syntax/fragments.ts';
import { jsonSlot } from './json-slots.ts';
import type { ColumnField, Field, GroupField, SqlScalarType, TableField } from '../schema/resolve.ts';
import { reach, searching, type Context, type List, type Slot, type Structure } from './slot.ts';

export function refusePath(rest: Path, known: Iterable<string> = []): never {
  const cure = didYouMean(rest[0] ?? '*', known) || 'Add it to the columns or relations.';
  throw new FilterError('NOT_ALLOWED', `The schema has no ${show(joinPath(rest))} here. ${cure}`, joinPath(rest));
}

/** The array index that a segment spells. */
export const indexIn = (segment: string | null | undefined): number | undefined =>
  /^(0|[1-9]\d{0,8})$/.test(segment!) ? +segment! : undefined;

/** The cast lets `varchar`, `uuid` and enums stand as text. On `text` it is nothing, so an index still serves. */
export const typed = (sql: Sql, kind: SqlScalarType): Sql => (kind === 'text' ? `${sql}::text` : sql);

export function scalarSlot(sql: Sql, kind: SqlScalarType, isPresent: Sql = TRUE): Slot {
  return {
    when(cases) {
      const holds = cases.value({ kind, sql: typed(sql, kind) });
      const whenNull = any([all([isPresent, cases.null]), all([negate(isPresent), cases.missing])]);
      return any([holds === TRUE ? `${sql} IS NOT NULL` : holds, all([`${sql} IS NULL`, whenNull])]);
    },
    reach: (path) => refusePath(path),
  };
}

function arraySlot(sql: Sql, kind: SqlScalarType, context: Context): Slot {
  const list: List = {
    kind: 'list',
    length: `cardinality(${sql})`,
    some(test) {
      const alias = context.alias();
      return exists(`unnest(${sql}) AS ${alias}(value)`, test(scalarSlot(`${alias}.value`, kind)));
    },
    at(index) {
      const place = context.parameter(index + 1, 'int');
      return scalarSlot(`${sql}[${place}]`, kind, `cardinality(${sql}) >= ${place}`);
    },
  };
  return {
    when: (cases) => any([all([`${sql} IS NOT NULL`, cases.value(list)]), all([`${sql} IS NULL`, cases.null])]),
    reach: (path, casesAtEnd, inArray) =>
      reach(list.at(indexIn(path[0]) ?? refusePath(path)), path.slice(1), casesAtEnd, inArray),
  };
}

/** The related table under a new alias, and the condition that ties it to the outer row. */
export function joinOf({ table, on }: TableField, outer: Sql, context: Context): { alias: Sql; from: Sql; tie: Sql } {
  const alias = context.alias();
  return {
    alias,
    from: `${table} AS ${alias}`,
    tie: all(on.map(([left, right]) => `${alias}.${right} = ${outer}.${left}`)),
  };
}

function relationSlot(relation: TableField, outer: Sql, context: Context): Slot {
  const { alias, from, tie } = joinOf(relation, outer, context);
  const list: List = {
    kind: 'list',
    length: `(SELECT count(*) FROM ${from} WHERE ${tie})`,
    some: (test) => exists(from, all([tie, test(rowSlot(relation.row, alias, context))])),
    at: () => unsupported('A place in a relation', 'Related rows have no order: use $elemMatch'),
  };
  return {
    when: (cases) => cases.value(list),
    reach: (path, casesAtEnd) =>
      /^\d+$/.test(path[0]!)
        ? list.at(0).when(casesAtEnd(TRUE))
        : list.some((row) => row.reach(path, casesAtEnd, TRUE)),
  };
}

const columnsOf = (field: Field): ColumnField[] =>
  field.kind === 'column' ? [field] : field.kind === 'group' ? [...field.fields.values()].flatMap(columnsOf) : [];

const hasRelation = (field: Field): boolean =>
  field.kind === 'table' || (field.kind === 'group' && [...field.fields.values()].some(hasRelation));

/** The object that dotted paths make is `null` when all of its columns are. */
export const isNullGroup = (group: GroupField, table: Sql): Sql =>
  hasRelation(group) ? FALSE : all(columnsOf(group).map(({ column }) => `${table}.${column} IS NULL`));

/** The field that a path begins with, which may be spelled with dots, and the rest of the path. */
export function fieldAt({ fields }: GroupField, path: Path): [Field, Path] {
  for (let end = 1; path[end - 1] != null; end++) {
    const field = fields.get(path.slice(0, end).join('.'));
    if (field) return [field, path.slice(end)];
  }
  return refusePath(path, fields.keys());
}

export function rowSlot(group: GroupField, table: Sql, context: Context, isNull: Sql = FALSE): Slot {
  const { fields } = group;
  const slotOf = (field: Field): Slot => {
    if (field.kind === 'table') return relationSlot(field, table, context);
    if (field.kind === 'group') return rowSlot(field, table, context, isNullGroup(field, table));
    const sql = `${table}.${field.column}`;
    if (field.type === 'jsonb') return jsonSlot(`coalesce(${sql}, 'null')`, context);
    return field.isArray ? arraySlot(sql, field.type, context) : scalarSlot(sql, field.type);
  };
  const coordinate = (...names: string[]): Sql | undefined => {
    const columns = names
      .flatMap((name) => fields.get(name) ?? [])
      .filter((field) => field.kind === 'column' && field.type === 'number' && !field.isArray);
    const found = (columns as ColumnField[]).map(({ column }) => `${table}.${column}::float8`);
    return found.length > 1 ? `coalesce(${found.join(', ')})` : found[0];
  };
  const structure: Structure = {
    kind: 'object',
    hasKeyCount: (count) => (count === fields.size ? TRUE : FALSE),
    field: (key) => fields.get(key) && slotOf(fields.get(key)!),
    point() {
      const [lat, lng] = [coordinate('lat', 'latitude'), coordinate('lng', 'lon', 'longitude')];
      return lat && lng ? [lat, lng] : undefined;
    },
    search: (cases, levels) =>
      any([...fields.values()].map((field) => slotOf(field).when(searching(cases, levels - 1)))),
  };
  return {
    when: (cases) => any([all([negate(isNull), cases.value(structure)]), all([isNull, cases.null])]),
    reach(path, casesAtEnd, inArray) {
      const [field, rest] = fieldAt(group, path);
      const holds = reach(slotOf(field), rest, casesAtEnd, inArray);
      const cases = casesAtEnd(inArray);
      // Below a null object a value is missing, where its column says null. Few conditions tell the two apart.
      return cases.missing === cases.null ? holds : any([all([negate(isNull), holds]), all([isNull, cases.missing])]);
    },
  };
}
