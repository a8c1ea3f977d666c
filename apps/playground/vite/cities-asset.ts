import type { Plugin } from 'vite';
import { CITIES_FILE, packCities } from '../src/cities/packed.ts';
import { withNames } from './names.ts';

async function citiesJson(): Promise<string> {
  // Imported late, so that serving the built page does not read the cities.
  const { loadCities } = await import('@cribble/cities');
  return JSON.stringify(packCities(withNames(loadCities())));
}

/** Puts the cities beside the page: as a file of the build, and as a route of the dev server. */
export function citiesAsset(): Plugin {
  return {
    name: 'cities-asset',
    async generateBundle() {
      this.emitFile({ type: 'asset', fileName: CITIES_FILE, source: await citiesJson() });
    },
    configureServer(server) {
      server.middlewares.use(`/${CITIES_FILE}`, (_request, response, next) => {
        citiesJson().then((json) => response.setHeader('Content-Type', 'application/json').end(json), next);
      });
    },
  };
}
