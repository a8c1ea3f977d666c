import type { CityKind } from '@cribble/cities';
import { omitEmpty, type Expression } from '@cribble/core';
import type { CityRow } from './load.ts';

/** What the controls hold, as the browser reports it. A blank control is `''`. */
export interface CityForm {
  search: string;
  country: string;
  kind: CityKind | '';
  minPopulation: string;
}

export const BLANK_FORM: CityForm = { search: '', country: '', kind: '', minPopulation: '' };

export function isBlank(form: CityForm): boolean {
  return Object.values(form).every((value) => value === '');
}

/** The expression that the controls make. `$contains` is literal, so a typed `%`, `_` or `!` stays text. */
export function toExpression(form: CityForm): Expression<CityRow> {
  return omitEmpty({
    name: { $contains: form.search.trim() },
    country: form.country,
    kind: form.kind || undefined,
    population: { $gte: form.minPopulation === '' ? undefined : Number(form.minPopulation) },
  });
}
