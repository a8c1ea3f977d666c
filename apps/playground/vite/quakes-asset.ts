import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import type { Plugin } from 'vite';
import { QUAKES_FILE, type StoredQuake } from '../src/workbench/quake.ts';

interface Feature {
  id: string;
  properties: Pick<StoredQuake, 'place' | 'felt' | 'alert'> & {
    time: number;
    mag: number;
    type: string;
    status: string;
    types: string;
  };
  geometry: { coordinates: [lng: number, lat: number, depth: number] };
}

/** A week of the USGS earthquake feed (U.S. public domain), from vega-datasets, as rows. */
export function readQuakes(): StoredQuake[] {
  // The package exports only its script, which fetches the data over the network.
  const file = join(createRequire(import.meta.url).resolve('vega-datasets'), '../../data/earthquakes.json');
  const { features } = JSON.parse(readFileSync(file, 'utf8')) as { features: Feature[] };
  return features.map(({ id, properties, geometry }) => {
    const [lng, lat, depth] = geometry.coordinates;
    return {
      id,
      place: properties.place,
      time: new Date(properties.time).toISOString(),
      magnitude: properties.mag,
      depth,
      kind: properties.type,
      felt: properties.felt,
      alert: properties.alert,
      reviewed: properties.status === 'reviewed',
      products: properties.types.split(',').filter(Boolean),
      location: { lat, lng },
    };
  });
}

/** Puts the earthquakes beside the page: as a file of the build, and as a route of the dev server. */
export function quakesAsset(): Plugin {
  return {
    name: 'quakes-asset',
    generateBundle() {
      this.emitFile({ type: 'asset', fileName: QUAKES_FILE, source: JSON.stringify(readQuakes()) });
    },
    configureServer(server) {
      server.middlewares.use(`/${QUAKES_FILE}`, (_request, response) => {
        response.setHeader('Content-Type', 'application/json').end(JSON.stringify(readQuakes()));
      });
    },
  };
}
