import { loadCities } from '@cribble/cities';
import { beforeAll, expect, test } from 'vitest';
import { createFeed, type LiveCity } from '../../src/live/feed.ts';
import { withNames } from '../../vite/names.ts';
import { setUpPlayground } from '../harness/playground.ts';
import { listingOn } from '../remote/listing.ts';

const playground = setUpPlayground();
const { find, press, tick, shown, overflowOnPhone } = listingOn(playground);

const figure = (name: string) => find(`.readout dt:text-is("${name}") + dd`).textContent();
const changesSoFar = async () => Number((await figure('Changes so far'))!.replaceAll(',', ''));

// The feed is seeded, so this copy makes the same changes as the page's. They are applied to a plain Map.
const feed = createFeed(withNames(loadCities()));
const plainRows = new Map(feed.rows.map((city) => [city.id, city]));
let replayed = 0;

async function untilMoreChanges() {
  await expect.poll(changesSoFar).toBeGreaterThan((await changesSoFar()) + 200);
}

/** Pauses the feed, and gives the rows that the page should then hold. */
async function pause(): Promise<LiveCity[]> {
  await untilMoreChanges();
  await press('Pause');
  await untilQuiet();
  const changes = await changesSoFar();
  while (replayed < changes) {
    const { put, remove } = feed.nextBatch();
    for (const id of remove) plainRows.delete(id);
    for (const city of put) plainRows.set(city.id, city);
    replayed += put.length + remove.length;
  }
  expect(replayed).toBe(changes);
  return [...plainRows.values()];
}

/** A second without changes, after which the readout has counted them all. */
async function untilQuiet() {
  await expect.poll(() => figure('Changes a second')).toBe('0');
}

function pageOf(matches: LiveCity[], page: number) {
  const sorted = [...matches].sort((a, b) => b.population - a.population);
  return {
    total: matches.length,
    rows: sorted
      .slice((page - 1) * 15, page * 15)
      .map((city) => [city.name, city.country, city.kind, city.population.toLocaleString('en')]),
  };
}

async function expectCounts(title: string, field: 'country' | 'kind', cities: LiveCity[]) {
  const expected: Record<string, number> = {};
  for (const city of cities) expected[city[field]] = (expected[city[field]] ?? 0) + 1;
  const counts = await find(`[aria-label="${title}"] label`).evaluateAll((labels) =>
    labels.map((label): [string, number] => [
      label.querySelector('span')!.textContent,
      Number(label.querySelector('small')!.textContent.replaceAll(',', '')),
    ]),
  );
  expect(Object.fromEntries(counts.filter(([, count]) => count > 0))).toEqual(expected);
}

beforeAll(() => playground.visit('?tab=live'));

test('after changes, the rows and the counts agree with a plain array', async () => {
  expect(await find('.lead').textContent()).toContain(feed.rows.length.toLocaleString('en'));
  const cities = await pause();
  expect(pageOf(cities, 1)).not.toEqual(pageOf([...feed.rows], 1));
  expect(await shown()).toEqual(pageOf(cities, 1));
  await expectCounts('Country', 'country', cities);
  await expectCounts('Kind', 'kind', cities);
});

test('a changed row gets an arrow, and lights up only where motion is welcome', async () => {
  const cell = find('.changed[data-trend]').first();
  const animation = () => cell.evaluate((changed) => getComputedStyle(changed).animationName);
  expect(await animation()).toBe('none');
  await playground.page.emulateMedia({ reducedMotion: 'no-preference' });
  expect(await animation()).toBe('changed');
  await playground.page.emulateMedia({ reducedMotion: 'reduce' });
});

test('typing, ticking and paging during the feed lose nothing', async () => {
  await press('Resume');
  await tick('Mexico');
  await find('.search input').pressSequentially('"santa"', { delay: 60 });
  await tick('Brazil');
  await find('label:has-text("At least") select').selectOption('5000');
  await press('Population');
  await press('Next page');
  const found = (await pause()).filter(
    (city) => city.population >= 5000 && /santa/i.test(city.name.normalize('NFD').replace(/\p{M}/gu, '')),
  );
  const matches = found.filter((city) => ['Brazil', 'Mexico'].includes(city.country));
  expect(await find('.search input').inputValue()).toBe('"santa"');
  expect(await find('.facet label:has(:checked) span').allTextContents()).toEqual(['Brazil', 'Mexico']);
  expect(await shown()).toEqual(pageOf(matches, 2));
  await expectCounts('Country', 'country', found);
  await expectCounts('Kind', 'kind', matches);
});

test('shows its source, is accessible, and fits a phone', async () => {
  expect(await find('.source code').textContent()).toContain('.with({ put, remove })');
  await playground.expectAccessible();
  expect(await overflowOnPhone()).toBe(0);
});

test('the feed stops while the page is hidden', async () => {
  const setHidden = (value: boolean) =>
    playground.page.evaluate((value) => {
      Object.defineProperty(document, 'hidden', { value, configurable: true });
    }, value);
  await press('Resume');
  await untilMoreChanges();
  await setHidden(true);
  await untilQuiet();
  await setHidden(false);
  await untilMoreChanges();
});
