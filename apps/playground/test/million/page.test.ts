import { loadCities } from '@cribble/cities';
import { beforeAll, expect, test } from 'vitest';
import { forecast, YEARS } from '../../src/million/rows.ts';
import { withNames } from '../../vite/names.ts';
import { setUpPlayground } from '../harness/playground.ts';
import { listingOn } from '../remote/listing.ts';

const playground = setUpPlayground();
const { find, press, tick, bound, shown, overflowOnPhone } = listingOn(playground);
const cities = withNames(loadCities());
const rows = YEARS.flatMap((year) => cities.map((city) => forecast(city, year)));

interface Traffic {
  sent: { input: { search?: string } }[];
  received: string[];
}
const traffic = () => playground.page.evaluate(() => (window as unknown as { traffic: Traffic }).traffic);

/** Runs in the page. */
function recordTraffic() {
  const traffic: Traffic = { sent: [], received: [] };
  class RecordedWorker extends Worker {
    constructor(address: string, options: WorkerOptions) {
      super(address, options);
      this.addEventListener('message', ({ data }) => traffic.received.push(JSON.stringify(data)));
    }
    override postMessage(message: Traffic['sent'][number]) {
      traffic.sent.push(message);
      super.postMessage(message);
    }
  }
  Object.assign(window, { traffic, Worker: RecordedWorker });
}

beforeAll(async () => {
  await playground.page.addInitScript(recordTraffic);
  await playground.visit('?tab=million');
});

test('shows progress, and then over a million rows and the time of the answer', async () => {
  await find('progress').waitFor();
  await find('.results').waitFor({ timeout: 55_000 });
  expect((await shown()).total).toBe(rows.length);
  expect(rows.length).toBeGreaterThan(1e6);
  expect(await find('.lead').textContent()).toContain(rows.length.toLocaleString('en'));
  expect(await find('.took').textContent()).toMatch(/^answered in [\d.]+ ms$/);
});

test('facets, a range, sorting and paging agree with a plain filter', async () => {
  await tick('Japan');
  await tick('2050');
  await bound('Population', 'From', '200000');
  await press('Population');
  await press('Next page');
  const inAnyCountry = rows.filter((row) => row.year === 2050 && row.population >= 200_000);
  const matches = inAnyCountry.filter((row) => row.country === 'Japan').sort((a, b) => a.population - b.population);
  expect(await shown()).toEqual({
    total: matches.length,
    rows: matches
      .slice(15, 30)
      .map((row) => [row.name, '2050', row.population.toLocaleString('en'), 'Japan', row.kind]),
  });
  expect(await find('label:has(span:text-is("Brazil")) small').textContent()).toBe(
    `${inAnyCountry.filter((row) => row.country === 'Brazil').length}`,
  );
  await press('Reset');
});

test('a search marks its matches, and says when there are none', async () => {
  await find('.search input').fill('qqqqxxxx');
  expect(await shown()).toEqual({ total: 0, rows: [] });
  expect(await find('.notice').textContent()).toContain('No row matches');
  await find('.search input').fill('"zurich"');
  expect((await shown()).total).toBe(rows.filter((row) => /z[uü]rich/i.test(row.name)).length);
  expect(await find('mark').first().textContent()).toBe('Zürich');
});

test('text that is outdated before the worker is free is never sent', async () => {
  const before = (await traffic()).sent.length;
  await find('.search input').evaluate(async (input) => {
    for (let length = 1; length <= 9; length++) {
      Reflect.set(HTMLInputElement.prototype, 'value', 'amsterdam'.slice(0, length), input);
      input.dispatchEvent(new Event('input', { bubbles: true }));
      // Lets the hook ask, but no answer arrive.
      for (let turn = 0; turn < 20; turn++) await Promise.resolve();
    }
  });
  expect((await shown()).rows[0]![0]).toBe('Amsterdam');
  expect((await traffic()).sent.slice(before).map(({ input }) => input.search)).toEqual(['a', 'amsterdam']);
});

test('is accessible, and fits a phone', async () => {
  await playground.expectAccessible();
  expect(await overflowOnPhone()).toBe(0);
});

test('the page gets one page of rows at a time, and never loads the cities', async () => {
  const { received } = await traffic();
  expect(Math.max(...received.map((message) => message.split('"name":').length - 1))).toBe(15);
  expect(Math.max(...received.map((message) => message.length))).toBeLessThan(50_000);
  const loaded = await playground.page.evaluate(() => performance.getEntriesByType('resource').map(({ name }) => name));
  expect(loaded.join()).toContain('.js');
  expect(loaded.join()).not.toContain('cities.json');
});

test('says so when the cities do not arrive', async () => {
  await playground.page.route('**/cities.json', (route) => route.fulfill({ body: '{"id":' }));
  await playground.visit('?tab=million');
  expect(await find('[role=alert]').textContent()).toContain('did not arrive intact');
});
