import { isRegExp } from '../base/values.ts';
import { operatorTest } from '../compile/predicate.ts';
import type { Condition, Leaf } from '../expression/condition.ts';
import { FilterError } from '../expression/errors.ts';
import type { Path } from '../expression/path.ts';
import { operatorOf, type LeafOperatorName } from '../operators/table.ts';
import { locateError, refuseUserCode } from './errors.ts';
import { allAmongGathered } from './operators/arrays.ts';
import { SQL_OPERATORS } from './operators/table.ts';
import type { LeafContext } from './operators/translation.ts';
import { and, constant, FALSE, negate, or, type Sql } from './syntax/fragments.ts';
import { checkDeclaredOperand, checkDeclaredPath } from './declared/refusals.ts';
import { deepCases, testAtPath, type Cases, type Context, type Slot } from './values/slot.ts';

/** The SQL that holds for exactly the rows which satisfy a condition tree. `outer` is the path of the slot. */
export function translate(condition: Condition, slot: Slot, context: Context, outer: Path = []): Sql {
  const translateMember = (member: Condition): Sql => translate(member, slot, context, outer);
  switch (condition.kind) {
    case 'and':
      return and(condition.conditions.map(translateMember));
    case 'or':
      return or(condition.conditions.map(translateMember));
    case 'not':
      return negate(translateMember(condition.conditions[0]));
    case 'leaf':
      try {
        return translateLeaf(condition, slot, context, [...outer, ...condition.path]);
      } catch (error) {
        throw error instanceof FilterError ? locateError(error, condition, outer) : error;
      }
  }
}

function translateLeaf(leaf: Leaf, slot: Slot, context: Context, field: Path): Sql {
  checkDeclaredPath(field, context);
  checkDeclaredOperand(leaf);
  const cases = leafCases(leaf, context, field);
  const holds = testAtPath(slot, leaf.path, () => cases, FALSE);
  if (operatorOf(leaf).arrays !== 'gathered') return holds;
  return or([holds, allAmongGathered(slot, leaf.path, leaf.operand as unknown[], context)]);
}

/** A leaf's test of what its path leads to. */
function leafCases(leaf: Leaf, context: Context, field: Path): Cases {
  const cases = operatorCases(leaf, context, field);
  if (leaf.deep) return deepCases(cases, context.settings.maxDepth);
  return operatorOf(leaf).arrays ? cases : includingElements(cases);
}

/** An operator's test of one value, taken whole. For null and a missing value, its in-memory test is asked. */
function operatorCases(leaf: Leaf, context: Context, field: Path): Cases {
  const entry = SQL_OPERATORS[leaf.operator as LeafOperatorName];
  const operand = leaf.operand as never;
  if ('refuse' in entry) return entry.refuse(operand);
  // In memory, the user's comparator decides which plain strings are equal.
  if (leaf.operator === 'matches' && context.settings.customComparator) refuseUserCode('customComparator');

  const test = operatorTest(leaf, context);
  const leafContext: LeafContext = {
    ...context,
    leaf,
    translateInner: (slot) => translate(leaf.inner!, slot, context, field),
  };
  return {
    missing: constant(test(undefined)),
    null: constant(test(null)),
    value: (value) => entry(value, operand, leafContext),
    rejectsBlank: isEquality(leaf) && ![operand].flat().some(isRegExp),
  };
}

const isEquality = ({ operator }: Leaf): boolean => operator === '$eq' || operator === '$in';

/** Extends cases so that an array also passes if one of its elements does. */
function includingElements(cases: Cases): Cases {
  return {
    ...cases,
    value(value) {
      if (value.kind !== 'array') return cases.value(value);
      return or([cases.value(value), value.some((element) => element.test(cases), { nested: true })]);
    },
  };
}
