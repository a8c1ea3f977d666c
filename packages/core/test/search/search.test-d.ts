import { createIndex } from '@cribble/core/indexing';
import { search } from '@cribble/core/search';
import { expectTypeOf, test } from 'vitest';

declare const rows: { name: string; maker: { city: string } }[];

test('items and fields are typed from the row', () => {
  expectTypeOf(search(createIndex(rows), 'a', { fields: { 'maker.city': 2 } })[0]!.item).toEqualTypeOf(rows[0]!);
  // @ts-expect-error There is no such field.
  search(rows, 'a', { fields: ['title'] });
  // @ts-expect-error There is no such field.
  search(rows, 'a', { fields: { title: 2 } });
});
