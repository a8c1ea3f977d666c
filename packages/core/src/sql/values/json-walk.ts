import { EVERY_KEY, type Path } from '../../expression/path.ts';
import { any, TRUE, unsupported, type Builder, type Sql } from '../syntax/fragments.ts';

/** What a walk makes of the values that it reaches. NULL always means that the path led nowhere. */
export interface Gatherer {
  atEnd(json: Sql, inArray: Sql): Sql;
  /** The outcome of an empty array on the way. */
  readonly nothing: Sql;
  /** An aggregate of the outcomes of several branches. */
  merge(outcome: Sql): Sql;
}

/** A key may be spelled with dots, so each further segment doubles the SQL. */
const MAX_SEGMENTS = 6;

export const isJson = (json: Sql, type: string): Sql => `jsonb_typeof(${json}) = '${type}'`;

const only = (json: Sql, type: string): Sql => `CASE WHEN ${isJson(json, type)} THEN ${json} END`;

/** A query of `value`: each value of an object, or element of an array. */
export const childrenOf = (json: Sql): Sql =>
  `SELECT jsonb_array_elements(${only(json, 'array')}) AS value UNION ALL SELECT value FROM jsonb_each(${only(json, 'object')})`;

/** A query of `value`: the JSON itself and, if it is an array, its elements and those of the arrays within. */
export function withElements(json: Sql, builder: Builder): Sql {
  const found = builder.alias();
  return (
    `WITH RECURSIVE ${found}(value) AS (SELECT ${json} UNION ALL SELECT jsonb_array_elements(value) FROM ${found} ` +
    `WHERE ${isJson('value', 'array')}) SELECT value FROM ${found}`
  );
}

/** Follows a path through a JSON document by the rules of the in-memory walk. */
export function walkJson(json: Sql, path: Path, gatherer: Gatherer, inArray: Sql, builder: Builder): Sql {
  if (path.length > MAX_SEGMENTS)
    unsupported(`A path of more than ${MAX_SEGMENTS} segments in JSON`, 'Give the value a column');
  if (!path.length) return gatherer.atEnd(json, inArray);
  const [branch, outcomes] = [builder.alias(), builder.alias()];
  const value = `${branch}.value`;
  // OFFSET 0 keeps the planner from working out an outcome once for each use of it.
  const merged = (outcome: Sql, branches: Sql, filter: Sql = TRUE): Sql =>
    `(SELECT ${gatherer.merge(`${outcomes}.outcome`)} FROM (SELECT ${outcome} AS outcome FROM (${branches}) AS ${branch} WHERE ${filter} OFFSET 0) AS ${outcomes})`;

  if (path[0] === EVERY_KEY) {
    const some = merged(walkJson(value, path.slice(1), gatherer, TRUE, builder), childrenOf(json));
    return `CASE WHEN ${json} IN ('[]', '{}') THEN ${gatherer.nothing} ELSE ${some} END`;
  }
  const intoObject = (holder: Sql, isInArray: Sql): Sql => {
    const spellings: Sql[] = [];
    for (let end = 1; path[end - 1] != null; end++) {
      const key = builder.parameter(path.slice(0, end).join('.'), 'text');
      // Unlike `->`, this also takes digits as an index. A cast would read `01` as 1, which no array has.
      const child =
        end === 1 && /^(0|[1-9]\d*)$/.test(path[0]!) ? `(${holder} #> ARRAY[${key}])` : `(${holder} -> ${key})`;
      spellings.push(walkJson(child, path.slice(end), gatherer, isInArray, builder));
    }
    return `coalesce(${spellings.join(', ')})`;
  };
  if (/^\d+$/.test(path[0]!)) return intoObject(json, inArray);
  const ofElement = intoObject(value, any([inArray, `(${isJson(json, 'array')})`]));
  const outcome = `CASE WHEN ${isJson(value, 'array')} THEN ${gatherer.nothing} ELSE ${ofElement} END`;
  // An array within counts as a branch that leads somewhere. The outermost one does only if it is empty.
  const isBranch = any([`jsonb_typeof(${value}) <> 'array'`, `${value} = '[]'`, `${value} <> ${json}`]);
  return merged(outcome, withElements(json, builder), isBranch);
}
