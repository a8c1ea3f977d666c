import type { CityKind } from '@cribble/cities';

/** GeoNames feature codes in plain words, in the order of the menu. */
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

/** The entries of the menu. */
export const KINDS = Object.entries(KIND_NAMES).map(([code, name]) => ({ code, name }));
