import { afterAll, beforeAll, expect, test } from 'vitest';
import { expectSameAsInMemory, type State } from './in-memory.ts';
import { startExample, type Example } from './start-example.ts';

let example: Example;
beforeAll(async () => void (example = await startExample()));
afterAll(() => example?.stop());

test('listens on localhost', () => {
  expect(new URL(example.url).hostname).toBe('127.0.0.1');
});

test.each<State>([
  {},
  // With an order of its own, since SQL does not rank a search.
  { search: 'sao', selected: { country: ['BR', 'PT'] }, orderBy: '-population', page: 2 },
  { ranges: { population: { from: 1000, to: 50_000 } }, where: { name: "l'%" }, orderBy: 'population', pageSize: 30 },
])('answers %j as createListing does', (state) => expectSameAsInMemory(example.url, state));

test.each([
  ['page', 'last', 'INVALID_OPTION'],
  ['population', 'many', 'INVALID_OPTION'],
  ['where', '{"name":', 'INVALID_EXPRESSION'],
  ['where', '{"name":{"$sounds":"a"}}', 'UNKNOWN_OPERATOR'],
  ['where', '{"region":"01"}', 'NOT_ALLOWED'],
  ['where', '{"name":{"$regex":"^a"}}', 'NOT_ALLOWED'],
  ['sort', 'region', 'NOT_ALLOWED'],
  // The policy allows these, and the translation to SQL refuses them.
  ['where', '{"$search":{"text":"amsterdm","fields":["name"],"fuzzy":true}}', 'UNSUPPORTED'],
  ['where', '{"location.altitude":1}', 'NOT_ALLOWED'],
  ['sort', 'location', 'UNSUPPORTED'],
  ['q', 'a\0b', 'UNSUPPORTED'],
])('refuses %s=%j with %s', async (name, value, code) => {
  const response = await fetch(`${example.url}api/cities?${new URLSearchParams({ [name]: value })}`);
  expect([response.status, await response.json()]).toEqual([400, { code, message: expect.any(String) }]);
});
