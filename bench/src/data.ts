import { loadCities, type City } from '@cribble/cities';
import { uniformFloat64 } from 'pure-rand/distribution/uniformFloat64';
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';

/** Made-up facts about a city, for the workloads that GeoNames has no field for. */
export interface Survey {
  id: number;
  /** ISO text, within ten years. */
  updated: string;
  /** The same instant. */
  visited: Date;
  districts: { number: number; population: number }[];
}

export interface Data {
  cities: City[];
  surveys: Survey[];
}

/** Numbers from 0 to below 1, the same in every run. */
export function seededRandom(seed: number): () => number {
  const generator = xoroshiro128plus(seed);
  return () => uniformFloat64(generator);
}

/** The cities, `copies` times over. Each copy is an object of its own with its own id, parsed as a response would be. */
export function citiesTimes(copies: number): City[] {
  const text = JSON.stringify(loadCities());
  return Array.from({ length: copies }, (_, copy) => {
    const cities = JSON.parse(text) as City[];
    for (const city of cities) city.id += copy * 20_000_000;
    return cities;
  }).flat();
}

export function loadData(copies: number): Data {
  const cities = citiesTimes(copies);
  const random = seededRandom(1);
  const [from, to] = [Date.UTC(2016, 0), Date.UTC(2026, 0)];
  const surveys = cities.map(({ id, population }) => {
    const visited = new Date(from + random() * (to - from));
    const districts = Array.from({ length: Math.floor(random() * 4) }, (_, number) => ({
      number,
      population: Math.floor(random() * population),
    }));
    return { id, updated: visited.toISOString(), visited, districts };
  });
  return { cities, surveys };
}
