import { assertType, expectTypeOf, test } from 'vitest';
import type { LeafOperatorName } from '../../src/operators/table.ts';
import { unsupported } from '../../src/sql/errors.ts';
import { SQL_OPERATORS, type SqlOperatorTable } from '../../src/sql/operators/table.ts';

const { $mod, ...withoutMod } = SQL_OPERATORS;

test('the table of SQL has an entry for exactly the operators that can stand in a leaf', () => {
  expectTypeOf<keyof typeof SQL_OPERATORS>().toEqualTypeOf<LeafOperatorName>();
  // @ts-expect-error $ne expands to other operators, so its SQL would never be used.
  assertType<SqlOperatorTable>({ ...SQL_OPERATORS, $ne: () => 'TRUE' });
});

test('an operator needs a translation or a refusal', () => {
  assertType<SqlOperatorTable>({ ...withoutMod, $mod });
  assertType<SqlOperatorTable>({ ...withoutMod, $mod: { refuse: () => unsupported('$mod', 'Use a range') } });
  // @ts-expect-error $mod has neither.
  assertType<SqlOperatorTable>(withoutMod);
  // @ts-expect-error A refusal must throw.
  assertType<SqlOperatorTable>({ ...withoutMod, $mod: { refuse: () => 'FALSE' } });
});
