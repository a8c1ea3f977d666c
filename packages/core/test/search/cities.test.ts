import { loadCities } from '@cribble/cities';
import { createIndex } from '@cribble/core/indexing';
import { highlight, search } from '@cribble/core/search';
import { expect, test } from 'vitest';

const cities = loadCities();
const index = createIndex(cities);
const best = (text: string, fuzzy: boolean) => search(index, text, { fields: ['name'], fuzzy, limit: 1 })[0]?.item.name;

test.each([
  ['lodz', 'Łódź'],
  ['İSTANBUL', 'Istanbul'],
  ['paulo sao', 'São Paulo'],
  ['tromso', 'Tromsø'],
  ['saint etienne', 'Saint-Étienne'],
  ['sa thay', 'Sa Thầy'],
  ['нагоричане', 'Старо Нагоричане'],
  ['سيدي سنوسي', 'Sidi Senoussi سيدي سنوسي'],
])('"%s" finds %s first', (text, name) => {
  expect(best(text, false)).toBe(name);
});

test.each([
  ['zuerich', 'Zürich'],
  ['san fransisco', 'San Francisco'],
  ['reykjavki', 'Reykjavík'],
])('with typos, "%s" finds %s first', (text, name) => {
  expect(best(text, true)).toBe(name);
});

test('each name beyond ASCII is marked whole by its decomposed spelling', () => {
  const names = cities.map(({ name }) => name).filter((name) => /\P{ASCII}/u.test(name) && !name.includes('"'));
  const isMarkedWhole = (name: string) => {
    const [first] = highlight(name, `"${name.normalize('NFD')}"`);
    return first?.match && first.text === name;
  };
  expect(names.length).toBeGreaterThan(10_000);
  expect(names.filter((name) => !isMarkedWhole(name))).toEqual([]);
});
