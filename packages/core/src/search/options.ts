import { ANYTHING, BOOLEAN, checkOption, shape, STRING, wholeNumber } from '../expression/validators.ts';
import type { SearchOptions } from './types.ts';

/**
 * Validates the text and the options, apart from `fields`, which `readSearchFields` checks. `highlight` accepts all
 * options of `search`, so that one object serves both.
 */
export function readOptions(text: unknown, options: unknown): SearchOptions {
  const given = options ?? {};
  checkOption('text', text, STRING);
  checkOption('options', given, shape({ fields: ANYTHING, fuzzy: BOOLEAN, limit: wholeNumber(0) }));
  return given as SearchOptions;
}
