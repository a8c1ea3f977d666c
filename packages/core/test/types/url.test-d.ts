import { expectTypeOf, test } from 'vitest';
import { filter } from '../../src/index.ts';
import { parseExpression, stringifyExpression } from '../../src/json/index.ts';
import { createListing, type ListingConfig, type ListingState } from '../../src/listing/index.ts';
import { fromSearchParams, toSearchParams } from '../../src/url/index.ts';
import { users, type User } from './rows.ts';

const config = { facets: { status: {} }, ranges: ['age'], orderBy: '-age' } satisfies ListingConfig<User>;

test('a link is read into a state that the listing takes', () => {
  const listing = createListing(users, config);
  listing.query(fromSearchParams(location, config));
  const state = fromSearchParams<User>(new URL('https://example.com'), config);
  listing.query(state);
  const declared: ListingConfig<User> = config;
  const inferred = fromSearchParams('', declared);
  expectTypeOf(inferred).toEqualTypeOf<ListingState<User>>();
});

test('a state is written as the platform’s URLSearchParams', () => {
  expectTypeOf(toSearchParams({ orderBy: 'name', where: { name: 'a' } }, config)).toEqualTypeOf<URLSearchParams>();
  // @ts-expect-error A user has no such field.
  toSearchParams<User>({ where: { nam: 'a' } }, config);
});

test('expression JSON is typed by the row', () => {
  expectTypeOf(filter(users, parseExpression(stringifyExpression({ age: 1n })))).toEqualTypeOf<User[]>();
  // @ts-expect-error An age is no text.
  stringifyExpression<User>({ age: { $startsWith: 'a' } });
});

test('parameters may be the records of Next, Nuxt and Express, or a ParamMap', () => {
  interface ParsedQs {
    [name: string]: undefined | string | ParsedQs | (string | ParsedQs)[];
  }
  interface ParamMap {
    readonly keys: string[];
    getAll(name: string): string[];
  }
  type Input = Parameters<typeof fromSearchParams>[0];
  expectTypeOf<Record<string, string | string[] | undefined>>().toExtend<Input>();
  expectTypeOf<Record<string, string | null | (string | null)[]>>().toExtend<Input>();
  expectTypeOf<ParsedQs>().toExtend<Input>();
  expectTypeOf<ParamMap>().toExtend<Input>();
  expectTypeOf<Promise<Record<string, string>>>().not.toExtend<Input>();
});
