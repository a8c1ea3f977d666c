import { DECLARATION, type Declaration } from '../expression/declaration.ts';
import { FilterError } from '../expression/errors.ts';
import { FieldDeclaration } from './declaration.ts';
import { readEntries } from './entries.ts';
import type { Defined, Entries, EntriesCheck } from './types.ts';

// Frozen, and an instance of a class, so that no framework wraps it in a proxy and no hook copies it.
class DefinedFields {
  declare readonly [DECLARATION]: Declaration;

  constructor(declaration: Declaration) {
    Object.freeze(Object.defineProperty(this, DECLARATION, { value: declaration }));
  }
}

/**
 * Declares the fields of a row once, for the `fields` option of every function and hook.
 *
 * @example const fields = defineFields<Product>()({ name: { type: 'text', search: true }, price: 'number' });
 */
export function defineFields<T = unknown>(): <const Given extends Entries<T>>(
  entries: Given & NoInfer<EntriesCheck<T, Given>>,
) => Defined<T, Given>;
export function defineFields(...misplaced: never[]): (entries: never) => unknown {
  if (misplaced.length > 0) {
    const message = 'defineFields takes the fields in a second call. Write defineFields()({ ... }).';
    throw new FilterError('INVALID_OPTION', message, 'fields');
  }
  return (entries) => new DefinedFields(new FieldDeclaration(readEntries(entries)));
}
