import { defineFields } from '@cribble/core/fields';
import { createIndex } from '@cribble/core/indexing';
import { createListing } from '@cribble/core/listing';
import { expect } from 'vitest';
import { core } from '../support.ts';

/** A declaration without its types, because these tests also pass what the types forbid. */
export const declare = (entries: unknown): any => (defineFields as any)()(entries);

/** Options that declare the field `a`. */
export const declared = (a: unknown) => ({ fields: declare({ a }), timeZone: 'UTC', locale: 'en' });

export const listingOf = (rows: unknown[], config?: object): any => createListing<any>(rows, config);

/** The values in the order of a sort, on which an array and an index agree. */
export function sorted(values: unknown[], orderBy: unknown, options?: object) {
  const rows = values.map((a, id) => ({ a, id }));
  const [plain, indexed] = [rows, createIndex(rows)].map((data) => core.filter(data, {}, { ...options, orderBy }));
  expect(indexed).toEqual(plain);
  return plain.map(({ a }: any) => a);
}
