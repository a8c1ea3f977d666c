import { toPredicate } from '../../compile/predicate.ts';
import { childrenOf, type Condition, type Leaf } from '../../expression/condition.ts';
import { DAY, zoneNamed } from '../../base/time-zone.ts';
import { isNumeric } from '../../base/values.ts';
import { ageAt } from '../../operators/age.ts';
import { UTC } from '../../base/dates.ts';
import type { AgeMeasure } from '../../operators/datetime.ts';
import { all, any, FALSE, unsupported, type Sql } from '../syntax/fragments.ts';
import { byPrecision, FIRST_INSTANT, momentOf, timeParameter, zoneSql } from '../values/dates.ts';
import type { Context, Scalar } from '../values/slot.ts';

const COMPARISONS = ['$eq', '$in', '$gt', '$gte', '$lt', '$lte', '$between'];

/** The ages at which a condition can change its verdict. */
function turningAges(condition: Condition): number[] {
  if (condition.kind !== 'leaf') return childrenOf(condition).flatMap(turningAges);
  if (!COMPARISONS.includes(condition.operator)) unsupported(`An age with ${condition.operator}`, 'Use comparisons');
  const ages = [condition.operand].flat().filter(isNumeric).map(Number);
  return ages.flatMap((age) => [age, Math.floor(age), Math.floor(age) + 1]);
}

/** The first of the whole numbers from `low` up to `high` that passes a test which all later ones pass too. */
function firstPassing(low: number, high: number, passes: (step: number) => boolean): number {
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (passes(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}

/**
 * `$age` as stretches of birth times. An age falls as the birth gets later, so the stretches are found by bisection
 * with the operator's own calendar, and SQL needs no arithmetic of its own.
 */
export function ageSql(value: Scalar, { operand, inner }: Leaf, context: Context): Sql {
  const { unit, completed } = operand as AgeMeasure;
  const ages = turningAges(inner!);
  const fits = toPredicate(inner!, context);
  const wallNow = context.now() + zoneNamed(context.settings.timeZone)(context.now());

  const bornWithin = (birth: Sql, step: number, type: string): Sql => {
    const [first, past] = [FIRST_INSTANT / step, Math.floor(wallNow / step) + 1];
    const ageOf = ageAt((past - 1) * step, unit, UTC);
    const age = (steps: number): number => ageOf(new Date(steps * step));
    const turns = ages.flatMap((turn) => [
      firstPassing(first, past, (at) => age(at) <= turn),
      firstPassing(first, past, (at) => age(at) < turn),
    ]);
    const starts = [...new Set([first, ...turns, past])].sort((left, right) => left - right);
    const passes = starts.map((start) => start < past && fits(completed ? Math.floor(age(start)) : age(start)));
    const changes = starts.filter((_, at) => passes[at] !== (passes[at - 1] ?? false));
    const bound = (sign: string, at: number): Sql =>
      `${birth} ${sign} ${timeParameter(changes[at]! * step, type, context)}`;
    return any(changes.flatMap((_, at) => (at % 2 ? [] : all([bound('>=', at), bound('<', at + 1)]))));
  };
  const moment = momentOf(value, context);
  if (!moment) return FALSE;
  return byPrecision(
    moment,
    (date) => bornWithin(date, DAY, 'date'),
    (instant) => bornWithin(`(${instant} AT TIME ZONE ${zoneSql(context)})`, 1, 'text::timestamp'),
  );
}
