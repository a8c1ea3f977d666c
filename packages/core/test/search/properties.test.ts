import { createIndex } from '@cribble/core/indexing';
import { highlight, search } from '@cribble/core/search';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { typosWithin } from '../../src/base/edit-distance.ts';
import { rowsAt } from '../../src/indexing/bitmap.ts';
import { createStore } from '../../src/indexing/store.ts';
import { foldForSearch, occursIn, searchTerms } from '../../src/operators/search-terms.ts';
import { findRows } from '../../src/search/find-rows.ts';
import { findersOf } from '../../src/search/finder.ts';
import { core } from '../support.ts';
import * as any from './arbitraries.ts';

const runs = (numRuns: number) => ({ seed: 5, numRuns });

test('findRows and an index select the rows that $search selects in an array', async () => {
  const maxDepth = fc.integer({ min: 1, max: 5 });
  await fc.assert(
    fc.property(any.rows, any.query, any.fields, fc.boolean(), maxDepth, (rows, text, fields, fuzzy, maxDepth) => {
      const expression = { $search: { text, fields, fuzzy } };
      const expected = core.filter(rows, expression, { maxDepth });
      const weighted = fields.map((field) => ({ field, weight: 2 }));
      const found = findRows(createStore(rows), text, { fields: weighted, fuzzy, maxDepth });
      expect(rowsAt(rows, found.rows, Infinity)).toEqual(expected);
      expect(core.filter(createIndex(rows), expression, { maxDepth })).toEqual(expected);
    }),
    runs(1500),
  );
});

test('search ranks those rows alike on an array and an index, and says where each word is', async () => {
  await fc.assert(
    fc.property(any.rows, any.query, any.fields, fc.boolean(), (rows, text, fields, fuzzy) => {
      const results = search<unknown>(rows, text, { fields, fuzzy });
      const expected: unknown[] = core.filter(rows, { $search: { text, fields, fuzzy } });
      const scoreOf = (row: unknown) => results.find(({ item }) => Object.is(item, row))!.score;
      expect(results.map(({ item }) => item)).toEqual(expected.sort((left, right) => scoreOf(right) - scoreOf(left)));
      expect(search<unknown>(createIndex(rows), text, { fields, fuzzy })).toEqual(results);
      expect(search<unknown>(rows, text, { fields, fuzzy, limit: 2 })).toEqual(results.slice(0, 2));
      for (const { matches } of results) {
        const marked = matches.flatMap(({ value, ranges }) => ranges.map((range) => value.slice(...range)));
        for (const term of searchTerms(text, fuzzy))
          expect(marked.some((part) => occursIn(foldForSearch(part), term))).toBe(true);
      }
    }),
    runs(1000),
  );
});

test('a finder counts the typos that $search counts, in the part that it names', async () => {
  await fc.assert(
    fc.property(any.text, any.query, (value, text) => {
      const folded = foldForSearch(value);
      for (const finder of findersOf(text, true)) {
        const found = finder.find(folded);
        expect(!!found).toBe(occursIn(folded, finder));
        if (!found?.typos) continue;
        expect(found.typos).toBe(typosWithin(finder.text, folded));
        expect(found.typos).toBe(typosWithin(finder.text, folded.slice(found.start, found.end)));
      }
    }),
    runs(10_000),
  );
});

test('the pieces of highlight join to the original, split no surrogate pair, and hold every word that occurs', async () => {
  const cut = fc.tuple(any.oddText, fc.nat(6), fc.nat(8));
  const pair = fc.oneof(
    fc.tuple(any.oddText, any.query),
    cut.map(([value, from, length]) => [value, value.slice(from, from + length)] as const),
  );
  await fc.assert(
    fc.property(pair, fc.boolean(), ([value, text], fuzzy) => {
      const pieces = highlight(value, text, { fuzzy });
      expect(pieces.map((piece) => piece.text).join('')).toBe(value);
      expect(pieces.flatMap((piece) => [...piece.text])).toEqual([...value]);
      expect(pieces.every((piece, at) => piece.text && piece.match !== pieces[at - 1]?.match)).toBe(true);
      const marked = pieces.filter(({ match }) => match).map((piece) => foldForSearch(piece.text));
      const occurring = searchTerms(text, fuzzy).filter((term) => occursIn(foldForSearch(value), term));
      expect(marked.length > 0).toBe(occurring.length > 0);
      for (const term of occurring) expect(marked.some((part) => occursIn(part, term))).toBe(true);
    }),
    runs(10_000),
  );
});
