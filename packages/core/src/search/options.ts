import { ANYTHING, BOOLEAN, checkOption, shape, STRING, wholeNumber } from '../expression/validators.ts';
import type { SearchOptions } from './types.ts';

/** Validates the text and the options, but for `fields`. `highlight` takes those of `search`, so one object serves both. */
export function readOptions(text: unknown, options: unknown): SearchOptions {
  checkOption('text', text, STRING);
  checkOption('options', (options ??= {}), shape({ fields: ANYTHING, fuzzy: BOOLEAN, limit: wholeNumber(0) }));
  return options as SearchOptions;
}
