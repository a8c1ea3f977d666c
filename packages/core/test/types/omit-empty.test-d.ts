import type { Dayjs } from 'dayjs';
import type { LatLngBounds } from 'leaflet';
import type { LngLatBounds } from 'maplibre-gl';
import { expectTypeOf, test } from 'vitest';
import { filter, omitEmpty, type GeoPoint } from '../../src/index.ts';

declare const shops: { name: string; staff: number; opened: Date; place: GeoPoint }[];
declare const form: { name: string | null; least: number | null; center: GeoPoint | null; names: string[] | null };

test('a null that is dropped fits any operator', () => {
  filter(
    shops,
    omitEmpty({
      name: { $contains: form.name, $in: form.names },
      staff: { $gte: form.least, $between: [form.least, form.least] },
      opened: { $recent: { days: form.least } },
      place: { $near: { center: form.center, maxDistanceMeters: form.least } },
      $search: form.name,
    }),
  );
  // @ts-expect-error what is left must still fit
  filter(shops, omitEmpty({ staff: { $gte: form.name } }));
});

test('dropNull decides about the null at a field', () => {
  expectTypeOf(omitEmpty(form).least).toEqualTypeOf<number | null>();
  expectTypeOf(omitEmpty(form, { trim: true }).least).toEqualTypeOf<number | null>();
  expectTypeOf(omitEmpty(form, { dropNull: true }).least).toEqualTypeOf<number | undefined>();
  filter(shops, omitEmpty({ name: form.name, staff: { $eq: form.least } }, { dropNull: true, trim: true }));
});

test('it can be passed to map', () => {
  const forms = [] as { staff: number | '' }[];
  expectTypeOf(forms.map(omitEmpty)).toEqualTypeOf<{ staff: number | undefined }[]>();
  filter(shops, { $or: forms.map(omitEmpty) });
});

test('objects of other libraries keep their types', () => {
  expectTypeOf(omitEmpty({ at: {} as Dayjs }).at).toEqualTypeOf<Dayjs>();
  const bounds = {} as LatLngBounds | LngLatBounds;
  const inView = { place: { $geoBox: { southwest: bounds.getSouthWest(), northeast: bounds.getNorthEast() } } };
  filter(shops, inView);
  filter(shops, omitEmpty(inView));
});
