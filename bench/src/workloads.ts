import type { City } from '@cribble/cities';
import type { Expression, FilterOptions } from '@cribble/core';
import type { Data, Survey } from './data.ts';

/** One question, as Cribble, as a MongoDB query and as hand-written code ask it. The operand depends on the turn. */
interface Workload<Row> {
  name: string;
  /** Whether it counts towards the geometric mean. */
  isBasic?: boolean;
  expression: (turn: number) => Expression<Row>;
  options?: FilterOptions<Row>;
  /** Absent where the peers cannot say it. */
  mongo?: (turn: number) => object;
  byHand: (rows: Row[], turn: number) => Row[];
}

export type AnyWorkload = Workload<unknown> & { rowsOf: (data: Data) => unknown[] };

const onCities = (workload: Workload<City>): AnyWorkload => ({
  ...(workload as Workload<unknown>),
  rowsOf: (data) => data.cities,
});
const onSurveys = (workload: Workload<Survey>): AnyWorkload => ({
  ...(workload as Workload<unknown>),
  rowsOf: (data) => data.surveys,
});

/** Where Cribble's expression is a MongoDB query too. */
const shared = <Row>(
  expression: (turn: number) => Expression<Row> & object,
): Pick<Workload<Row>, 'expression' | 'mongo'> => ({ expression, mongo: expression });

const COUNTRIES = ['DE', 'FR', 'US', 'JP', 'BR'];
const country = (turn: number): string => COUNTRIES[turn % COUNTRIES.length]!;
const threeCountries = (turn: number): string[] => [country(turn), country(turn + 1), 'IT'];
const step = (turn: number): number => turn % 1000;
const BERLIN = { lat: 52.52, lng: 13.405 };
const [YEAR_START, YEAR_END] = ['2020-01-01T00:00:00.000Z', '2021-01-01T00:00:00.000Z'];

function metersFromBerlin({ lat, lng }: City['location']): number {
  const radians = Math.PI / 180;
  const north = Math.sin(((lat - BERLIN.lat) * radians) / 2);
  const east = Math.sin(((lng - BERLIN.lng) * radians) / 2);
  return (
    2 *
    6_371_000 *
    Math.asin(Math.sqrt(north * north + east * east * Math.cos(lat * radians) * Math.cos(BERLIN.lat * radians)))
  );
}

export const workloads: AnyWorkload[] = [
  onCities({
    name: 'Exact equality',
    isBasic: true,
    ...shared<City>((turn) => ({ country: { $eq: country(turn) } })),
    byHand: (rows, turn) => {
      const wanted = country(turn);
      return rows.filter((city) => city.country === wanted);
    },
  }),
  onCities({
    name: 'Range',
    isBasic: true,
    ...shared<City>((turn) => ({ population: { $gte: 10_000 + step(turn), $lte: 100_000 } })),
    byHand: (rows, turn) => {
      const least = 10_000 + step(turn);
      return rows.filter((city) => city.population >= least && city.population <= 100_000);
    },
  }),
  onCities({
    name: '`$in` with a range',
    isBasic: true,
    ...shared<City>((turn) => ({ country: { $in: threeCountries(turn) }, population: { $gt: 20_000 + step(turn) } })),
    byHand: (rows, turn) => {
      const [wanted, least] = [new Set(threeCountries(turn)), 20_000 + step(turn)];
      return rows.filter((city) => wanted.has(city.country) && city.population > least);
    },
  }),
  onCities({
    name: 'Nested paths',
    isBasic: true,
    ...shared<City>((turn) => ({ 'location.lat': { $gt: 50 + step(turn) / 1000 }, 'location.lng': { $lt: 10 } })),
    byHand: (rows, turn) => {
      const south = 50 + step(turn) / 1000;
      return rows.filter((city) => city.location.lat > south && city.location.lng < 10);
    },
  }),
  onCities({
    name: '`$or`',
    isBasic: true,
    ...shared<City>((turn) => ({
      $or: [{ country: { $eq: country(turn) } }, { population: { $gt: 1_000_000 + step(turn) } }],
    })),
    byHand: (rows, turn) => {
      const [wanted, least] = [country(turn), 1_000_000 + step(turn)];
      return rows.filter((city) => city.country === wanted || city.population > least);
    },
  }),
  onCities({
    name: 'Regular expression',
    isBasic: true,
    ...shared<City>(() => ({ name: { $regex: /^San.*o$/ } })),
    byHand: (rows) => {
      const pattern = /^San.*o$/;
      return rows.filter((city) => pattern.test(city.name));
    },
  }),
  onCities({
    name: 'Loose equality',
    expression: () => ({ name: 'springfield' }),
    mongo: () => ({ name: { $regex: /^springfield$/i } }),
    byHand: (rows) => rows.filter((city) => city.name.toLowerCase() === 'springfield'),
  }),
  onCities({
    name: 'Wildcard',
    expression: () => ({ name: 'san%o' }),
    mongo: () => ({ name: { $regex: /^san.*o$/i } }),
    byHand: (rows) => {
      const pattern = /^san.*o$/i;
      return rows.filter((city) => pattern.test(city.name));
    },
  }),
  onCities({
    name: 'Whole-row text',
    expression: () => 'berg',
    byHand: (rows) => {
      const has = (text: string | null): boolean => text !== null && text.toLowerCase().includes('berg');
      return rows.filter((city) => has(city.name) || has(city.country) || has(city.region) || has(city.kind));
    },
  }),
  onSurveys({
    name: 'Arrays of objects',
    ...shared<Survey>(() => ({ districts: { $elemMatch: { number: { $gte: 1 }, population: { $gt: 50_000 } } } })),
    byHand: (rows) =>
      rows.filter((survey) => survey.districts.some((part) => part.number >= 1 && part.population > 50_000)),
  }),
  onSurveys({
    name: 'A path through an array',
    ...shared<Survey>(() => ({ 'districts.population': { $gt: 50_000 } })),
    byHand: (rows) => rows.filter((survey) => survey.districts.some((part) => part.population > 50_000)),
  }),
  onSurveys({
    name: 'ISO dates',
    ...shared<Survey>(() => ({ updated: { $gte: YEAR_START, $lt: YEAR_END } })),
    byHand: (rows) => rows.filter((survey) => survey.updated >= YEAR_START && survey.updated < YEAR_END),
  }),
  onSurveys({
    name: 'A `Date` comparison',
    ...shared<Survey>(() => ({ visited: { $lt: new Date(YEAR_START) } })),
    byHand: (rows) => {
      const end = Date.parse(YEAR_START);
      return rows.filter((survey) => survey.visited.getTime() < end);
    },
  }),
  onSurveys({
    name: 'An hour in a time zone',
    expression: () => ({ visited: { $timeOfDay: { start: 9, end: 17, timezone: 'America/New_York' } } }),
    byHand: (rows) => {
      const clock = new Intl.DateTimeFormat('en', { timeZone: 'America/New_York', hour: 'numeric', hourCycle: 'h23' });
      return rows.filter((survey) => {
        const hour = +clock.format(survey.visited);
        return hour >= 9 && hour <= 17;
      });
    },
  }),
  onCities({
    name: '`$near`',
    expression: () => ({ location: { $near: { center: BERLIN, maxDistanceMeters: 300_000 } } }),
    byHand: (rows) => rows.filter((city) => metersFromBerlin(city.location) <= 300_000),
  }),
  onCities({
    name: 'Top 20 by a number',
    expression: () => ({}),
    options: { orderBy: '-population', limit: 20 },
    mongo: () => ({}),
    byHand: (rows) => rows.toSorted((a, b) => b.population - a.population).slice(0, 20),
  }),
  onCities({
    name: 'Top 20 by a name',
    expression: () => ({}),
    options: { orderBy: 'name', limit: 20, locale: 'en' },
    byHand: (rows) => {
      const { compare } = new Intl.Collator('en', { numeric: true });
      return rows.toSorted((a, b) => compare(a.name, b.name)).slice(0, 20);
    },
  }),
];
