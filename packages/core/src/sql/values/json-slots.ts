import { and, exists, FALSE, onlyIf, or, type Sql } from '../syntax/fragments.ts';
import { hasJsonType, ifJsonType, selectChildren, selectSelfAndElements } from '../syntax/json.ts';
import { walkJson, type Reducer } from './json-walk.ts';
import {
  isScalar,
  type ArrayValue,
  type Cases,
  type CasesAtEnd,
  type Context,
  type ObjectValue,
  type ReadDegrees,
  type Slot,
} from './slot.ts';

/** A part of a JSON document. SQL's NULL stands for a missing one. */
export function jsonSlot(json: Sql, context: Context): Slot {
  return {
    test: (cases) => or([testByType(json, cases, context), and([`${json} IS NULL`, cases.missing])]),
    testBelow(path, casesAtEnd, inArray) {
      const holds = walkJson(json, path, someBranchHolds(casesAtEnd, context), inArray, context);
      return `coalesce(${holds}, ${casesAtEnd(FALSE).missing})`;
    },
  };
}

/** The type of JSON is known only in the database, so the cases are written out for each type that can pass. */
function testByType(json: Sql, cases: Cases, context: Context): Sql {
  const conditions = {
    string: cases.value({ kind: 'text', sql: `(${json} #>> '{}')` }),
    number: cases.value({ kind: 'number', sql: `${json}::numeric` }),
    boolean: cases.value({ kind: 'boolean', sql: `${json}::boolean` }),
    array: cases.value(jsonArray(json, context)),
    object: cases.value(jsonObject(json, context)),
    null: cases.null,
  };
  const branches = Object.entries(conditions)
    .filter(([, condition]) => condition !== FALSE)
    .map(([type, condition]) => `WHEN '${type}' THEN ${condition}`);
  return branches.length > 0 ? `CASE jsonb_typeof(${json}) ${branches.join(' ')} END` : FALSE;
}

/** Reduces a walk to whether the cases hold at the end of some branch. */
function someBranchHolds(casesAtEnd: CasesAtEnd, context: Context): Reducer {
  return {
    atEnd(json, inArray) {
      const holds = testByType(json, casesAtEnd(inArray), context);
      return onlyIf(`${json} IS NOT NULL`, `(${holds}) IS TRUE`);
    },
    empty: FALSE,
    aggregate(result) {
      // `count` skips NULL, the result of a branch in which the value is missing.
      const holdsForMissing = and([casesAtEnd(FALSE).missing, `count(${result}) < count(*)`]);
      return onlyIf(`count(${result}) > 0`, or([`bool_or(${result})`, holdsForMissing]));
    },
  };
}

function jsonArray(json: Sql, context: Context): ArrayValue {
  return {
    kind: 'array',
    length: `jsonb_array_length(${json})`,
    some(test, options) {
      const alias = context.alias();
      // OFFSET 1 skips the array itself.
      const elements = options?.nested
        ? `(${selectSelfAndElements(json, context)} OFFSET 1)`
        : `jsonb_array_elements(${json})`;
      return exists(`${elements} AS ${alias}(value)`, test(jsonSlot(`${alias}.value`, context)));
    },
    at: (index) => jsonSlot(`(${json} -> ${context.parameter(index, 'int')})`, context),
  };
}

function jsonObject(json: Sql, context: Context): ObjectValue {
  return {
    kind: 'object',
    hasKeyCount(count) {
      if (count === 0) return `${json} = '{}'`;
      return `(SELECT count(*) FROM jsonb_object_keys(${json})) = ${context.parameter(count, 'int')}`;
    },
    field: (key) => jsonSlot(`(${json} -> ${context.parameter(key, 'text')})`, context),
    coordinates: (read) => ({
      lat: coordinateOf(json, 1, ['lat', 'latitude'], read),
      lng: coordinateOf(json, 0, ['lng', 'lon', 'longitude'], read),
    }),
    someDescendant: (cases, levels) => someDescendant(json, cases, levels, context),
    without: (keys) => jsonObject(`(${json} - ${context.parameter(keys, 'text[]')})`, context),
  };
}

/** One coordinate of a GeoJSON point, or else the first that is not null at some keys. NULL if that is no number. */
function coordinateOf(json: Sql, geoJsonIndex: number, keys: readonly string[], read: ReadDegrees | undefined): Sql {
  const named = `coalesce(${keys.map((key) => `nullif(${json} -> '${key}', 'null')`).join(', ')})`;
  const pair = `${json} -> 'coordinates'`;
  const isGeoJson = `${json} -> 'type' = '"Point"' AND ${hasJsonType(pair, 'array')}`;
  const coordinate = `CASE WHEN ${isGeoJson} THEN ${pair} -> ${geoJsonIndex} ELSE ${named} END`;
  if (read) return read({ kind: 'jsonb', sql: `(${coordinate})` });
  return ifJsonType(coordinate, 'number', `(${coordinate})::float8`);
}

function someDescendant(json: Sql, cases: Cases, levels: number, context: Context): Sql {
  const found = context.alias();
  const value = `${found}.value`;
  const levelsLeft = `${found}.levels`;
  const start = `SELECT ${json}, ${context.parameter(levels, 'int')}`;
  // Opening an object uses up a level. Opening an array does not.
  const children =
    `SELECT child.value, ${levelsLeft} - (${hasJsonType(value, 'object')})::int ` +
    `FROM ${found}, LATERAL (${selectChildren(value)}) AS child ` +
    `WHERE ${levelsLeft} > 0 OR ${hasJsonType(value, 'array')}`;
  const descendants = `WITH RECURSIVE ${found}(value, levels) AS (${start} UNION ALL ${children})`;
  const scalarCases: Cases = { ...cases, value: (one) => (isScalar(one) ? cases.value(one) : FALSE) };
  return exists(`(${descendants} SELECT value FROM ${found}) AS ${found}`, jsonSlot(value, context).test(scalarCases));
}
