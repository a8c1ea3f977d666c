import type { DatasetId } from './datasets.ts';

/** What is typed, and the data that it runs on. */
export interface Draft {
  dataset: DatasetId;
  text: string;
}

export interface Example extends Draft {
  name: string;
}

/** An object of these members, one to a line. */
const json = (...members: string[]) => `{\n  ${members.join(',\n  ')}\n}`;
const cities = (name: string, text: string): Example => ({ name, dataset: 'cities', text });
const quakes = (name: string, text: string): Example => ({ name, dataset: 'earthquakes', text });

const nearVienna = cities(
  'Near Vienna',
  json(
    '"location": { "$near": {\n    "center": { "lat": 48.21, "lng": 16.37 },\n    "maxDistanceMeters": 600000\n  } }',
    '"population": { "$gte": 5000 }',
    '"country": { "$ne": "Austria" }',
  ),
);
const strongQuakes = quakes('Strong and shallow', json('"magnitude": { "$gte": 4.5 }', '"depth": { "$lt": 70 }'));

/** What each data set opens with. */
export const FIRST_EXAMPLES: Record<DatasetId, Example> = { cities: nearVienna, earthquakes: strongQuakes };

/** By operator family. */
export const EXAMPLES: Record<string, readonly Example[]> = {
  Comparison: [
    cities(
      'Mid-sized',
      json('"population": { "$between": [100000, 500000] }', '"country": { "$in": ["India", "Nepal"] }'),
    ),
    strongQuakes,
  ],
  Text: [
    cities('Saints', json('"name": { "$regex": "^(San|Santa|São|Saint)[ -]" }')),
    quakes('In Alaska', json('"place": { "$endsWith": "alaska" }')),
  ],
  Search: [
    cities(
      'With a typo',
      json('"$search": {\n    "text": "springfeld",\n    "fields": ["name"],\n    "fuzzy": true\n  }'),
    ),
    quakes('Words in any order', json('"$search": "guinea papua"')),
  ],
  Array: [
    quakes('Two reports', json('"products": { "$all": ["dyfi", "shakemap"] }')),
    quakes('Six or more', json('"products": { "$size": { "$gte": 6 } }')),
  ],
  Element: [
    cities('No region', json('"region": { "$isEmpty": true }')),
    quakes('Felt, no alert', json('"felt": { "$type": "number" }', '"alert": null')),
  ],
  Logic: [
    cities(
      'Capital or huge',
      json(
        '"$or": [\n    { "kind": "Capital" },\n    { "population": { "$gt": 5000000 } }\n  ]',
        '"$not": { "country": "China" }',
      ),
    ),
    quakes('Neither nor', json('"$nor": [\n    { "kind": "earthquake" },\n    { "reviewed": false }\n  ]')),
  ],
  Geo: [
    nearVienna,
    cities(
      'Triangle',
      json(
        '"location": { "$geoPolygon": { "points": [\n    { "lat": 51.5, "lng": -0.1 },\n    { "lat": 40.4, "lng": -3.7 },\n    { "lat": 41.9, "lng": 12.5 }\n  ] } }',
      ),
    ),
    quakes(
      'Box',
      json(
        '"location": { "$geoBox": {\n    "southwest": { "lat": 32, "lng": -125 },\n    "northeast": { "lat": 42, "lng": -114 }\n  } }',
      ),
    ),
  ],
  Dates: [
    quakes('Last 12 hours', json('"time": { "$recent": { "hours": 12 } }')),
    quakes(
      'Weekend nights',
      json('"time": {\n    "$isWeekend": true,\n    "$timeOfDay": { "start": 22, "end": 5 }\n  }'),
    ),
  ],
  'Text query': [
    cities('Big in Iberia', 'country:Spain,Portugal population>=100000 -kind:Capital'),
    quakes('Since 5 February', 'time>=2018-02-05 (magnitude>4 OR felt:*)'),
  ],
};
