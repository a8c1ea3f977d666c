import { describe } from 'vitest';
import type { Driver } from './driver.ts';
import { createHarness } from './harness.ts';
import { badExpressions } from './points/bad-expressions.ts';
import { boundRows } from './points/bound-rows.ts';
import { debouncing } from './points/debouncing.ts';
import { declaredFields } from './points/declared-fields.ts';
import { defaults } from './points/defaults.ts';
import { firstRender } from './points/first-render.ts';
import { freshResults } from './points/fresh-results.ts';
import { functionsAndClock } from './points/functions-and-clock.ts';
import { indexedData } from './points/indexed-data.ts';
import { inlineArguments } from './points/inline-arguments.ts';
import { libraryValues } from './points/library-values.ts';
import { ownState } from './points/own-state.ts';
import { hidden } from './listing/hidden.ts';
import { listing } from './listing/index.ts';
import { paging } from './points/paging.ts';
import { stableFunctions } from './points/stable-functions.ts';
import { transitions } from './points/transitions.ts';

export type { Driver, HookName, Mounted, Scene, State } from './driver.ts';

/** Declares the whole contract as tests of one framework. */
export function describeContract(driver: Driver): void {
  describe(driver.name, () => {
    const harness = createHarness(driver);
    describe('1. inline arguments', () => inlineArguments(harness));
    describe('2. never stale', () => freshResults(harness));
    describe('3. the first render', () => firstRender(harness));
    describe('4. debouncing', () => debouncing(harness));
    describe('5. paging', () => paging(harness));
    describe('6. bad expressions', () => badExpressions(harness));
    describe('7. stable functions', () => stableFunctions(harness));
    describe('functions and the clock', () => functionsAndClock(harness));
    describe('declared fields', () => declaredFields(harness));
    describe('Sets, Moments and promises', () => libraryValues(harness));
    describe('an index as data', () => indexedData(harness));
    describe('useFilteredState', () => ownState(harness));
    describe('subtree defaults', () => defaults(harness));
    if (driver.hasBindings) describe('bound rows', () => boundRows(harness));
    if (driver.hasTransitions) describe('a transition that is held back', () => transitions(harness));
    describe('useListing', () => listing(harness));
    if (driver.canHide) describe('a hidden listing', () => hidden(harness));
  });
}
