import { operatorTest } from '../../compile/predicate.ts';
import { constant, FALSE, negate, TRUE, type Sql } from '../syntax/fragments.ts';
import type { Value } from '../values/slot.ts';
import type { LeafContext } from './translation.ts';

/** For an operator that depends on a value's type alone: its in-memory test of a sample of that type decides. */
export function decidedByType(value: Value, _operand: unknown, context: LeafContext): Sql {
  const samples: Record<Value['kind'], unknown> = {
    number: 0,
    text: '',
    date: '',
    boolean: false,
    timestamp: new Date(0),
    array: [],
    object: {},
  };
  const test = operatorTest(context.leaf, context);
  return constant(test(samples[value.kind]));
}

export function isEmptySql(value: Value): Sql {
  if (value.kind === 'array') return negate(value.some(() => TRUE));
  if (value.kind === 'object') return value.hasKeyCount(0);
  return value.kind === 'text' ? `${value.sql} = ''` : FALSE;
}
