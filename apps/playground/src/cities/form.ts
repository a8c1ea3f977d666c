import type { CityKind } from '@cribble/cities';
import { omitEmpty, type Expression } from '@cribble/core';
import type { CityRow } from './load.ts';

/** What the controls hold, as the framework reports it. A blank control is `''`. */
export interface CityForm {
  search: string;
  country: string;
  kind: CityKind | '';
  /** Vue and Svelte turn a number field's text into a number, and Svelte a blank one into `null`. */
  minPopulation: string | number | null;
}

export const BLANK_FORM: Readonly<CityForm> = { search: '', country: '', kind: '', minPopulation: '' };

const isEmpty = (value: unknown) => value === '' || value === null;

export function isBlank(form: CityForm): boolean {
  return Object.values(form).every(isEmpty);
}

/** The expression that the controls make. `$contains` is literal, so a typed `%`, `_` or `!` stays text. */
export function toExpression(form: CityForm): Expression<CityRow> {
  return omitEmpty({
    name: { $contains: form.search.trim() },
    country: form.country,
    kind: form.kind || undefined,
    population: { $gte: isEmpty(form.minPopulation) ? undefined : Number(form.minPopulation) },
  });
}
