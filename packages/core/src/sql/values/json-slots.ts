import { all, any, exists, FALSE, type Sql } from '../syntax/fragments.ts';
import { childrenOf, isJson, walkJson, withElements, type Gatherer } from './json-walk.ts';
import type { Context, List, Slot, Structure, Value } from './slot.ts';

function jsonList(json: Sql, context: Context): List {
  return {
    kind: 'list',
    length: `jsonb_array_length(${json})`,
    some(test, nested) {
      const alias = context.alias();
      const elements = nested ? `(${withElements(json, context)} OFFSET 1)` : `jsonb_array_elements(${json})`;
      return exists(`${elements} AS ${alias}(value)`, test(jsonSlot(`${alias}.value`, context)));
    },
    at: (index) => jsonSlot(`(${json} -> ${context.parameter(index, 'int')})`, context),
  };
}

function jsonCoordinate(json: Sql, place: number, ...names: string[]): Sql {
  const named = `coalesce(${names.map((name) => `nullif(${json} -> '${name}', 'null')`).join(', ')})`;
  const isGeoJson = `${json} -> 'type' = '"Point"' AND ${isJson(`${json} -> 'coordinates'`, 'array')}`;
  const chosen = `CASE WHEN ${isGeoJson} THEN ${json} -> 'coordinates' -> ${place} ELSE ${named} END`;
  return `CASE WHEN ${isJson(chosen, 'number')} THEN (${chosen})::float8 END`;
}

function jsonStructure(json: Sql, context: Context): Structure {
  return {
    kind: 'object',
    hasKeyCount: (count) =>
      count
        ? `(SELECT count(*) FROM jsonb_object_keys(${json})) = ${context.parameter(count, 'int')}`
        : `${json} = '{}'`,
    field: (key) => jsonSlot(`(${json} -> ${context.parameter(key, 'text')})`, context),
    point: () => [jsonCoordinate(json, 1, 'lat', 'latitude'), jsonCoordinate(json, 0, 'lng', 'lon', 'longitude')],
    search(cases, levels) {
      const found = context.alias();
      const [value, left] = [`${found}.value`, `${found}.levels`];
      const holds = jsonSlot(value, context).when({
        ...cases,
        value: (one) => ('sql' in one ? cases.value(one) : FALSE),
      });
      const deeper =
        `SELECT child.value, ${left} - (${isJson(value, 'object')})::int FROM ${found}, LATERAL (${childrenOf(value)}) AS child ` +
        `WHERE ${left} > 0 OR ${isJson(value, 'array')}`;
      const start = `SELECT ${json}, ${context.parameter(levels, 'int')}`;
      return exists(
        `(WITH RECURSIVE ${found}(value, levels) AS (${start} UNION ALL ${deeper}) SELECT value FROM ${found}) AS ${found}`,
        holds,
      );
    },
  };
}

/** A part of a JSON document. SQL's NULL stands for a missing one. */
export function jsonSlot(json: Sql, context: Context): Slot {
  return {
    when(cases) {
      const values: Record<string, Value> = {
        string: { kind: 'text', sql: `(${json} #>> '{}')` },
        number: { kind: 'number', sql: `${json}::numeric` },
        boolean: { kind: 'boolean', sql: `${json}::boolean` },
        array: jsonList(json, context),
        object: jsonStructure(json, context),
      };
      const branches = [
        ...Object.entries(values).map(([type, value]) => [type, cases.value(value)]),
        ['null', cases.null],
      ]
        .filter(([, holds]) => holds !== FALSE)
        .map(([type, holds]) => `WHEN '${type}' THEN ${holds}`);
      return any([
        branches.length ? `CASE jsonb_typeof(${json}) ${branches.join(' ')} END` : FALSE,
        all([`${json} IS NULL`, cases.missing]),
      ]);
    },
    reach(path, casesAtEnd, inArray) {
      const { missing } = casesAtEnd(FALSE);
      const verdicts: Gatherer = {
        atEnd: (end, isInArray) =>
          `CASE WHEN ${end} IS NOT NULL THEN (${jsonSlot(end, context).when({ ...casesAtEnd(isInArray), missing: FALSE })}) IS TRUE END`,
        nothing: FALSE,
        merge: (verdict) =>
          `CASE WHEN count(${verdict}) > 0 THEN ${any([`bool_or(${verdict})`, all([missing, `count(${verdict}) < count(*)`])])} END`,
      };
      return `coalesce(${walkJson(json, path, verdicts, inArray, context)}, ${missing})`;
    },
  };
}
