import type { City as CodedCity, CityKind } from '@cribble/cities';
import type { City } from '../src/cities/city.ts';

/** GeoNames feature codes in plain words. */
export const KIND_NAMES: Record<CityKind, string> = {
  PPLC: 'Capital',
  PPLG: 'Seat of government',
  PPLA: 'Regional capital',
  PPLA2: 'District seat',
  PPLA3: 'Municipal seat',
  PPLA4: 'Local seat',
  PPLA5: 'Minor local seat',
  PPL: 'City or town',
  PPLX: 'Neighbourhood',
  PPLL: 'Locality',
  PPLS: 'Group of places',
  PPLF: 'Farm village',
  PPLR: 'Religious community',
  STLMT: 'Israeli settlement',
  PPLCH: 'Former capital',
  PPLH: 'Historical place',
  PPLQ: 'Abandoned place',
  PPLW: 'Destroyed place',
};

/** Puts names in place of the country and kind codes. Done at build time, since browsers disagree on some names. */
export function withNames(cities: readonly CodedCity[]): City[] {
  const regions = new Intl.DisplayNames('en', { type: 'region' });
  const codes = new Set(cities.map((city) => city.country));
  const countries = new Map([...codes].map((code) => [code, regions.of(code) ?? code]));
  return cities.map((city) => ({ ...city, country: countries.get(city.country)!, kind: KIND_NAMES[city.kind] }));
}
