import { expect, test } from 'vitest';
import * as reactive from '../../src/reactive/index.ts';

const { mergeOptions, readExpression, readInput } = reactive;

test('the entry exports only what adapters need', () => {
  expect(Object.keys(reactive).sort()).toEqual([
    'createDebouncedModel',
    'createDebouncedSignals',
    'createFilterModel',
    'createFilterSignals',
    'createFilteredStateModel',
    'createFilteredStateSignals',
    'createListingModel',
    'createListingSignals',
    'createPaginatedModel',
    'createPaginatedSignals',
    'destinationOf',
    'mergeOptions',
    'readExpression',
    'readInput',
    'withoutHashScroll',
  ]);
});

test('mergeOptions changes neither argument', () => {
  const defaults = Object.freeze({ limit: 1, locale: 'de', aliases: Object.freeze({ $a: ['a'], $b: ['b'] }) });
  const options = Object.freeze({ limit: 0, locale: undefined, aliases: { $b: ['c'] } });
  expect(mergeOptions(defaults, options)).toEqual({ limit: 0, locale: 'de', aliases: { $a: ['a'], $b: ['c'] } });
});

test('only a function without parameters is a getter', () => {
  const predicate = (row: number) => row > 1;
  expect(readInput(() => 5)).toBe(5);
  expect(readInput(predicate)).toBe(predicate);
  expect(readExpression(() => predicate)).toBe(predicate);
  expect(readExpression(true)).toBe(true);
  expect(() => readExpression(() => true)).toThrow(expect.objectContaining({ code: 'INVALID_EXPRESSION' }));
});
