import type { SqlSchema } from '@cribble/core/sql';
import { CITIES_FILE, unpackCities, type PackedCities } from '../cities/packed.ts';
import { QUAKES_FILE, reviveQuakes, type StoredQuake } from './quake.ts';

export type DatasetId = 'cities' | 'earthquakes';

/** A row of either data set. */
export interface Row {
  location: { lat: number; lng: number };
}

export interface Dataset {
  name: string;
  about: string;
  file: string;
  toRows: (json: unknown) => Row[];
  /** Its columns also type the values of a text query. */
  schema: SqlSchema;
  options: { now?: Date; timeZone: string };
  /** The fields that the table shows. The first names the row. */
  shown: readonly [string, ...string[]];
  /** The number by which rows are listed, largest first. */
  rankedBy: string;
}

const LOCATION = {
  'location.lat': { column: 'lat', type: 'number' },
  'location.lng': { column: 'lng', type: 'number' },
} as const;

export const DATASETS: Record<DatasetId, Dataset> = {
  cities: {
    name: 'Cities',
    about: 'Populated places of the world, from GeoNames.',
    file: CITIES_FILE,
    toRows: (json) => unpackCities(json as PackedCities),
    schema: {
      table: 'cities',
      columns: {
        id: 'number',
        name: 'text',
        country: 'text',
        region: 'text',
        kind: 'text',
        population: 'number',
        ...LOCATION,
      },
    },
    options: { timeZone: 'UTC' },
    shown: ['name', 'country', 'population'],
    rankedBy: 'population',
  },
  earthquakes: {
    name: 'Earthquakes',
    about:
      'One week from the U.S. Geological Survey (public domain), by way of vega-datasets. ' +
      'The clock stands at its end: 7 February 2018, 02:00 UTC.',
    file: QUAKES_FILE,
    toRows: (json) => reviveQuakes(json as StoredQuake[]),
    schema: {
      table: 'earthquakes',
      columns: {
        id: 'text',
        place: 'text',
        time: 'timestamp',
        magnitude: 'number',
        depth: 'number',
        kind: 'text',
        felt: 'number',
        alert: 'text',
        reviewed: 'boolean',
        products: 'text[]',
        ...LOCATION,
      },
    },
    options: { now: new Date('2018-02-07T02:00Z'), timeZone: 'UTC' },
    shown: ['place', 'time', 'magnitude'],
    rankedBy: 'magnitude',
  },
};
