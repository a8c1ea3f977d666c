import { EVERY_KEY, type Path } from '../../expression/path.ts';
import { unsupported } from '../errors.ts';
import type { Builder } from '../syntax/builder.ts';
import { or, TRUE, type Sql } from '../syntax/fragments.ts';
import { hasJsonType, selectChildren, selectSelfAndElements } from '../syntax/json.ts';
import { isDigits, isIndex, leadingKeys } from './paths.ts';

/**
 * How a walk makes one result of the values that it reaches. A path branches at each array and at each `*`.
 * A result of NULL always means that the value is missing.
 */
export interface Reducer {
  /** The result for the JSON at the end of the path. */
  atEnd(json: Sql, inArray: Sql): Sql;
  /** The result where the path has no branch to take, as in an empty array. */
  readonly empty: Sql;
  /** An aggregate over the results of several branches. */
  aggregate(result: Sql): Sql;
}

/** A key may be spelled with dots, so each further segment doubles the SQL. */
const MAX_SEGMENTS = 6;

/** Follows a path through a JSON document by the rules of the in-memory walk. */
export function walkJson(json: Sql, path: Path, reducer: Reducer, inArray: Sql, builder: Builder): Sql {
  if (path.length > MAX_SEGMENTS) {
    unsupported(`A path of more than ${MAX_SEGMENTS} segments in JSON`, 'Give the value a column');
  }
  if (path.length === 0) return reducer.atEnd(json, inArray);

  const branchAlias = builder.alias();
  const resultsAlias = builder.alias();
  const branch = `${branchAlias}.value`;
  const aggregateOver = (branches: Sql, result: Sql, where: Sql): Sql => {
    // OFFSET 0 keeps the planner from working out a result once for each use of it.
    const results = `SELECT ${result} AS outcome FROM (${branches}) AS ${branchAlias} WHERE ${where} OFFSET 0`;
    return `(SELECT ${reducer.aggregate(`${resultsAlias}.outcome`)} FROM (${results}) AS ${resultsAlias})`;
  };

  if (path[0] === EVERY_KEY) {
    const ofChild = walkJson(branch, path.slice(1), reducer, TRUE, builder);
    const ofChildren = aggregateOver(selectChildren(json), ofChild, TRUE);
    return `CASE WHEN ${json} IN ('[]', '{}') THEN ${reducer.empty} ELSE ${ofChildren} END`;
  }
  // Digits pick one element of an array, where any other key is looked up in each element.
  if (isDigits(path[0])) return walkKey(json, path, reducer, inArray, builder);

  const ofElement = walkKey(branch, path, reducer, or([inArray, `(${hasJsonType(json, 'array')})`]), builder);
  // The branches include the arrays themselves. A nested one counts as empty, as its elements are branches too.
  const ofBranch = `CASE WHEN ${hasJsonType(branch, 'array')} THEN ${reducer.empty} ELSE ${ofElement} END`;
  // The outermost array is left out unless it is empty, so that the value is missing if all its elements lack the key.
  const isCounted = or([`jsonb_typeof(${branch}) <> 'array'`, `${branch} = '[]'`, `${branch} <> ${json}`]);
  return aggregateOver(selectSelfAndElements(json, builder), ofBranch, isCounted);
}

/** Walks on from each key that the path may begin with. The first that leads to a value gives the result. */
function walkKey(json: Sql, path: Path, reducer: Reducer, inArray: Sql, builder: Builder): Sql {
  const results = [...leadingKeys(path)].map(({ key, rest }) => {
    const parameter = builder.parameter(key, 'text');
    // Given text, `->` reads only an object, and `#>` reads an array too.
    const child = isIndex(key) ? `(${json} #> ARRAY[${parameter}])` : `(${json} -> ${parameter})`;
    return walkJson(child, rest, reducer, inArray, builder);
  });
  return `coalesce(${results.join(', ')})`;
}
