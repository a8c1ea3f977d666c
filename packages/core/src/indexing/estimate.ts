import type { Condition, Leaf } from '../expression/condition.ts';
import type { TestContext } from '../expression/operator.ts';
import { isDate, isObject, isRegExp } from '../base/values.ts';
import { operators } from '../operators/table.ts';
import { difference, emptyBitmap, intersection, union, type Bitmap } from './bitmap.ts';
import { addPassingRows } from './passing-rows.ts';
import type { Store } from './store.ts';

/**
 * What the columns can tell about a condition. The rows that are `possible` but not `certain` are left to the
 * predicate, so the index never has to imitate it. Where the columns tell all, the two are the same object.
 */
export interface Estimate {
  readonly certain: Bitmap;
  readonly possible: Bitmap;
}

/** The operators whose verdict on a value depends on nothing but that value. Any other is tested row by row. */
const BY_VALUE = [
  ...['$eq', '$in', '$gt', '$gte', '$lt', '$lte', '$between', '$mod', '$exists', '$isEmpty'],
  ...['matches', 'hasText', '$search', '$startsWith', '$endsWith', '$contains', '$like', '$ilike', '$regex'],
  ...['msFromNow', '$dayOfWeek', '$timeOfDay', '$age'],
];

export function estimate(store: Store<unknown>, condition: Condition, context: TestContext): Estimate {
  if (condition.kind === 'leaf') return estimateLeaf(store, condition, context);
  if (condition.kind === 'not') {
    const { certain, possible } = estimate(store, condition.conditions[0], context);
    const surelyNot = difference(store.all, possible);
    return { certain: surelyNot, possible: certain === possible ? surelyNot : difference(store.all, certain) };
  }
  const [combine, neutral] = condition.kind === 'and' ? [intersection, store.all] : [union, store.none];
  let result: Estimate | undefined;
  for (const member of condition.conditions) {
    const next = estimate(store, member, context);
    if (result) {
      const certain = combine(result.certain, next.certain);
      const isExact: boolean = result.certain === result.possible && next.certain === next.possible;
      result = { certain, possible: isExact ? certain : combine(result.possible, next.possible) };
    } else result = next;
  }
  return result ?? { certain: neutral, possible: neutral };
}

/** Whether an array as a whole, and not only through its elements, can decide the leaf. */
const seesArrays = ({ operator, operand, deep }: Leaf): boolean =>
  !deep &&
  (!!operators[operator]!.sees ||
    (operator === '$eq' ? [operand] : operator === '$in' ? (operand as unknown[]) : []).some(
      (entry) => isObject(entry) && !isDate(entry) && !isRegExp(entry),
    ));

function estimateLeaf(store: Store<unknown>, leaf: Leaf, context: TestContext): Estimate {
  const { customComparator, maxDepth } = context.settings;
  if (!BY_VALUE.includes(leaf.operator) || (customComparator && leaf.operator === 'matches')) {
    return { certain: store.none, possible: store.all };
  }
  const column = store.column(leaf.path, leaf.deep ? maxDepth : undefined);
  let certain = emptyBitmap(store.rows.length);
  addPassingRows(certain, column, leaf, context);

  let possible = column.withObjects ? union(certain, column.withObjects) : certain;
  if (column.withArrays && seesArrays(leaf)) {
    possible = union(possible, column.withArrays);
    certain = difference(certain, column.withArrays);
  }
  return { certain, possible };
}
