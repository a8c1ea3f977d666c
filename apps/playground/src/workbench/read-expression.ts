import { FilterError, type Expression } from '@cribble/core';
import { parseExpression } from '@cribble/core/json';
import { parseQuery } from '@cribble/core/query';
import { DATASETS } from './datasets.ts';
import type { Draft } from './examples.ts';

/** Text that opens like a JSON object or list is JSON. All else is a text query. */
export function isJson(text: string): boolean {
  return /^\s*[{[]/.test(text);
}

/** The expression that a draft spells, or the error that says why it spells none. */
export function readExpression({ dataset, text }: Draft): Expression<unknown> | FilterError {
  try {
    return isJson(text)
      ? parseExpression(text, { regex: true })
      : parseQuery(text, { fields: DATASETS[dataset].schema.columns });
  } catch (error) {
    if (error instanceof FilterError) return error;
    throw error;
  }
}
