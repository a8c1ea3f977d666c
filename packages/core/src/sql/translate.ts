import { operatorTest } from '../compile/predicate.ts';
import type { Condition, Leaf } from '../expression/condition.ts';
import { operators } from '../operators/table.ts';
import { equalling } from './operators/equality.ts';
import { all, any, constant, FALSE, negate, type Sql } from './syntax/fragments.ts';
import { translations, type Job } from './operators/table.ts';
import { naming, refuseUserCode } from './errors.ts';
import { reach, searching, type Cases, type Context, type Slot, type Value } from './values/slot.ts';

const TRANSLATIONS = /* @__PURE__ */ translations();

/** The SQL that holds for exactly the rows which satisfy a condition tree. */
export function translate(condition: Condition, slot: Slot, context: Context): Sql {
  if (condition.kind === 'leaf') return naming(condition, () => translateLeaf(condition, slot, context));
  const members = condition.conditions.map((member) => translate(member, slot, context));
  return condition.kind === 'not' ? negate(members[0]!) : (condition.kind === 'and' ? all : any)(members);
}

function translateLeaf(leaf: Leaf, slot: Slot, context: Context): Sql {
  const { path, operator, operand, deep } = leaf;
  const translation = TRANSLATIONS[operator];
  if (!translation || (operator === 'matches' && context.settings.customComparator)) refuseUserCode(leaf);
  const job: Job = { ...context, leaf, translate: (inner, element) => translate(inner, element, context) };
  const test = operatorTest(leaf, context);
  const whole: Cases = {
    missing: constant(test(undefined)),
    null: constant(test(null)),
    value: (value) => translation(value, operand as never, job),
  };
  const orElements = (value: Value): Sql =>
    any([whole.value(value), value.kind === 'list' ? value.some((element) => element.when(whole), true) : FALSE]);
  const { arrays } = operators[operator]!;
  const cases = deep ? searching(whole, context.settings.maxDepth) : arrays ? whole : { ...whole, value: orElements };
  const holds = reach(slot, path, () => cases, FALSE);
  return arrays === 'gathered' ? any([holds, gathersAll(leaf, slot, context)]) : holds;
}

/** Every entry is among the values that the path picks out of an array. */
function gathersAll({ path, operand }: Leaf, slot: Slot, context: Context): Sql {
  const isPicked = (entry: unknown): Sql => {
    const cases = equalling(entry, context);
    return reach(
      slot,
      path,
      (inArray) => ({
        missing: FALSE,
        null: all([inArray, cases.null]),
        value: (value) => all([inArray, cases.value(value)]),
      }),
      FALSE,
    );
  };
  const entries = operand as unknown[];
  return entries.length ? all(entries.map(isPicked)) : FALSE;
}
