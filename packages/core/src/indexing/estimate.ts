import type { Condition, Leaf } from '../expression/condition.ts';
import { lookupOf, operatorTest } from '../compile/predicate.ts';
import type { Lookup } from '../expression/lookup.ts';
import type { TestContext } from '../expression/operator.ts';
import { isDate, isObject, isRegExp } from '../base/values.ts';
import { operatorOf } from '../operators/table.ts';
import { add, difference, emptyBitmap, intersection, union, type Bitmap } from './bitmap.ts';
import { columnOf, type Column } from './columns/column.ts';
import { addPassingRows, canLookUp } from './columns/passing-rows.ts';
import { toNewRows, type Change } from './edits/change.ts';
import type { Store } from './store.ts';

/**
 * What the columns can tell about a condition. The rows that are `possible` but not `certain` are left to the
 * predicate, so the index never has to imitate it. Where the columns tell all, the two are the same object.
 */
export interface Estimate {
  readonly certain: Bitmap;
  readonly possible: Bitmap;
}

const isExact = ({ certain, possible }: Estimate): boolean => certain === possible;

const exactly = (rows: Bitmap): Estimate => ({ certain: rows, possible: rows });

export function estimate(store: Store<unknown>, condition: Condition, context: TestContext): Estimate {
  if (condition.kind === 'leaf') return estimateLeaf(store, condition, context);
  if (condition.kind === 'not') return complement(estimate(store, condition.conditions[0], context), store.all);

  const [first, ...others] = condition.conditions;
  if (!first) return exactly(condition.kind === 'and' ? store.all : store.none);
  const combine = condition.kind === 'and' ? intersection : union;
  let result = estimate(store, first, context);
  for (const member of others) {
    const next = estimate(store, member, context);
    const certain = combine(result.certain, next.certain);
    const staysExact = isExact(result) && isExact(next);
    result = staysExact ? exactly(certain) : { certain, possible: combine(result.possible, next.possible) };
  }
  return result;
}

function complement(inner: Estimate, all: Bitmap): Estimate {
  const certain = difference(all, inner.possible);
  return isExact(inner) ? exactly(certain) : { certain, possible: difference(all, inner.certain) };
}

const mayEqualArray = (value: unknown): boolean => isObject(value) && !isDate(value) && !isRegExp(value);

/** Whether an array as a whole, and not only through its elements, can decide the leaf. */
function testsWholeArrays(leaf: Leaf, lookup: Lookup): boolean {
  if (leaf.deep) return false;
  return operatorOf(leaf).arrays !== undefined || (lookup.kind === 'values' && lookup.values.some(mayEqualArray));
}

function estimateLeaf(store: Store<unknown>, leaf: Leaf, context: TestContext): Estimate {
  const lookup = lookupOf(leaf, context);
  const depth = leaf.deep ? context.settings.maxDepth : undefined;
  const column = lookup && columnOf(store, { path: leaf.path, reader: leaf.reader, depth }, context);
  if (!column || !canLookUp(column.built, lookup, context)) return { certain: store.none, possible: store.all };
  const estimated = estimateInColumn(column.built, leaf, lookup, context);
  return column.change ? afterChange(estimated, column.change) : estimated;
}

/** The column knows nothing of the rows that came after it, so they are left to the predicate. */
function afterChange(old: Estimate, change: Change): Estimate {
  const certain = toNewRows(old.certain, change);
  const possible = isExact(old) ? certain.slice() : toNewRows(old.possible, change);
  for (const position of change.added) add(possible, position);
  return { certain, possible };
}

function estimateInColumn(column: Column, leaf: Leaf, lookup: Lookup, context: TestContext): Estimate {
  let certain = emptyBitmap(column.rowCount);
  addPassingRows(certain, column, lookup, operatorTest(leaf, context));

  let possible = column.withObjects ? union(certain, column.withObjects) : certain;
  const leaveToPredicate = (rows: Bitmap | undefined): void => {
    if (!rows) return;
    possible = union(possible, rows);
    certain = difference(certain, rows);
  };
  if (testsWholeArrays(leaf, lookup)) leaveToPredicate(column.withArrays);
  if (lookup.kind === 'values') leaveToPredicate(column.withValueObjects);
  return { certain, possible };
}
