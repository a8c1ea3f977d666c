import { BOOLEAN, shape, STRING, wholeNumber } from '../expression/rules.ts';
import { checkOption } from '../expression/settings.ts';
import type { SearchOptions } from './types.ts';

/** Validates the text and the options, but for `fields`. `highlight` takes those of `search`, so one object serves both. */
export function readOptions(text: unknown, options: unknown): SearchOptions {
  checkOption('text', text, STRING);
  checkOption('options', (options ??= {}), shape({ fields: () => false, fuzzy: BOOLEAN, limit: wholeNumber(0) }));
  return options as SearchOptions;
}
