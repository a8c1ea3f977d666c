import { expectTypeOf, test } from 'vitest';
import { filter, type FilterOptions, type OrderBy } from '../../src/index.ts';
import { users, type User } from './rows.ts';

test('orderBy paths are typed', () => {
  filter(users, {}, { orderBy: 'age' });
  filter(users, {}, { orderBy: ['-address.city', { field: 'orders.0.total', direction: 'desc' }, { field: 'name' }] });
  // @ts-expect-error no such path
  filter(users, {}, { orderBy: 'aeg' });
  // @ts-expect-error no such path
  filter(users, {}, { orderBy: ['-aeg'] });
  // @ts-expect-error no such path
  filter(users, {}, { orderBy: { field: 'aeg' } });
  // @ts-expect-error no such direction
  filter(users, {}, { orderBy: { field: 'age', direction: 'down' } });
});

test('without a row type, any path is accepted and fits any row', () => {
  interface Extended extends FilterOptions {
    delay?: number;
  }
  const column: string = 'anything';
  const keys: OrderBy[] = [column, { field: column, direction: 'asc' }];
  const options: FilterOptions = { orderBy: keys, aliases: { $any: [column] } };
  const extended: Extended = options;
  filter(users, {}, options);
  filter(users, {}, extended);
  filter(users, {}, { ...options, orderBy: keys });
  expectTypeOf<FilterOptions<User>>().toExtend<FilterOptions>();
});

test('the other options', () => {
  filter(users, {}, { caseSensitive: true, maxDepth: 1, limit: 1, offset: 1, locale: 'de', timeZone: 'UTC' });
  filter(users, {}, { now: Date.now, enableCache: true, memoize: true, debug: true, verbose: true });
  filter(users, {}, { customComparator: (actual, expected) => actual === expected });
  filter(users, {}, { customComparator: (actual: string, expected: string) => actual.trim() === expected });
  filter(users, {}, { operators: { $over: (limit: number) => (value: number) => value > limit } });
  filter(users, {}, { aliases: { $place: ['address.city', 'name'] } });
  // @ts-expect-error no such path
  filter(users, {}, { aliases: { $place: ['address.town'] } });
  // @ts-expect-error an operator starts with $
  filter(users, {}, { operators: { over: () => () => true } });
  // @ts-expect-error no such option
  filter(users, {}, { limt: 1 });
});
