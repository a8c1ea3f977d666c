import { createListing } from '@cribble/core/listing';
import { unpackCities, type PackedCities } from '../cities/packed.ts';
import { answer, type AnyListing } from '../remote/answer.ts';
import { expose } from '../remote/expose.ts';
import { configFor, type State } from '../remote/fields.ts';
import type { Report } from '../remote/messages.ts';
import { FIELDS, forecast, YEARS, type Forecast } from './rows.ts';

/** The index builds each part a step at a time, as queries use it. These queries spare the first keystrokes that wait. */
const WARM_UP: [step: string, state: State][] = [
  ['Counting the facets and sorting…', {}],
  // A comparison builds the same column as a search, and scans much faster until that is ready.
  ['Reading the names…', { where: { name: '' } }],
  ['Preparing the search…', { search: 'zurich' }],
  ['Preparing the filters…', { selected: { year: [2030] }, ranges: { population: { from: 1 } } }],
];
/** More than any part has steps. The queries after its last step cost little. */
const REPEATS = 12;

let listing: AnyListing;

async function download(address: string) {
  try {
    return unpackCities((await (await fetch(address)).json()) as PackedCities);
  } catch {
    throw new Error('The cities did not arrive intact. Check that the server is running.');
  }
}

const methods = {
  async build(citiesAddress: string, report: Report) {
    const cities = await download(citiesAddress);
    const rows: Forecast[] = [];
    for (const [at, year] of YEARS.entries()) {
      report({ step: 'Making the rows…', done: 0.1 + (0.2 * at) / YEARS.length });
      for (const city of cities) rows.push(forecast(city, year));
    }
    listing = createListing<unknown, string, string>(rows, { ...configFor(FIELDS), orderBy: '-population' });
    for (const [at, [step, state]] of WARM_UP.entries()) {
      for (let repeat = 0; repeat < REPEATS; repeat++) {
        report({ step, done: 0.3 + (0.7 * (at + repeat / REPEATS)) / WARM_UP.length });
        listing.query(state);
      }
    }
    return answer(listing, {});
  },
  query: (state: State) => answer(listing, state),
};

export type MillionMethods = typeof methods;

expose(methods);
