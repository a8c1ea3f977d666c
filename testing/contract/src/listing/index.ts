import { describe } from 'vitest';
import type { Harness } from '../harness.ts';
import { addressBar } from './address-bar.ts';
import { badInput } from './bad-input.ts';
import { bindings } from './bindings.ts';
import { controlledState } from './controlled-state.ts';
import { declaredListing } from './declared-fields.ts';
import { edits } from './edits.ts';
import { inputValues } from './input-values.ts';
import { keyedEdits } from './keyed-edits.ts';
import { keyedRows } from './keyed-rows.ts';
import { overRows } from './over-rows.ts';
import { overSource } from './over-source.ts';
import { selectedValues } from './selected.ts';
import { routerBridge } from './router-bridge.ts';
import { serverRendering } from './server-rendering.ts';
import { stateChanges } from './state-changes.ts';

export function listing(harness: Harness): void {
  describe('over rows', () => overRows(harness));
  describe('with a key, new arrays', () => keyedRows(harness));
  describe('changes of the state', () => stateChanges(harness));
  describe('selected', () => selectedValues(harness));
  describe('values from inputs', () => inputValues(harness));
  describe('declared fields', () => declaredListing(harness));
  describe('over a source', () => overSource(harness));
  describe('controlled state', () => controlledState(harness));
  describe('bad input', () => badInput(harness));
  describe('server rendering', () => serverRendering(harness));
  describe('syncUrl', () => addressBar(harness));
  describe('syncUrl with a bridge', () => routerBridge(harness));
  if (harness.hasBindings) describe('two-way bindings', () => bindings(harness));
  if (harness.tracksEdits) describe('edits in place', () => edits(harness));
  if (harness.tracksEdits) describe('with a key, edits in place', () => keyedEdits(harness));
}
