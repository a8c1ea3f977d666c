import { loadCities } from '@cribble/cities';
import { filter } from '@cribble/core';
import { parseExpression } from '@cribble/core/json';
import { parseQuery } from '@cribble/core/query';
import { beforeAll, expect, test } from 'vitest';
import { DATASETS } from '../../src/workbench/datasets.ts';
import { EXAMPLES } from '../../src/workbench/examples.ts';
import { reviveQuakes } from '../../src/workbench/quake.ts';
import { withNames } from '../../vite/names.ts';
import { readQuakes } from '../../vite/quakes-asset.ts';
import { setUpPlayground } from '../harness/playground.ts';

const playground = setUpPlayground();
const rows = { cities: withNames(loadCities()), earthquakes: reviveQuakes(readQuakes()) };

const find = (selector: string) => playground.page.locator(selector);
const texts = (selector: string) => find(selector).allTextContents();
const settled = () => find('.wb-output[aria-busy=false]').waitFor();
const count = async () => Number((await find('.wb-summary strong').textContent())!.replaceAll(',', ''));

async function press(name: string) {
  await find(`button:text-is("${name}"), button[aria-label="${name}"]`).press('Enter');
  await settled();
}

async function type(text: string) {
  await find('textarea').fill(text);
  await settled();
}

/** Runs in the page: how many pixels have the colour of a match. */
function matchPixels() {
  const canvas = document.querySelector('canvas')!;
  const { data } = canvas.getContext('2d')!.getImageData(0, 0, canvas.width, canvas.height);
  const accent = getComputedStyle(canvas).getPropertyValue('--accent');
  const [red, green, blue] = accent.match(/\w\w/g)!.map((hex) => parseInt(hex, 16));
  return data.filter((value, at) => at % 4 === 0 && value === red && data[at + 1] === green && data[at + 2] === blue)
    .length;
}

beforeAll(async () => {
  await playground.page.addInitScript(() => {
    // Chromium warns of repeated reads from a canvas, unless the first request for its context announces them.
    const { getContext } = HTMLCanvasElement.prototype;
    HTMLCanvasElement.prototype.getContext = function (this: HTMLCanvasElement) {
      return getContext.call(this, '2d', { willReadFrequently: true });
    } as typeof getContext;
  });
  await playground.visit('?tab=workbench');
  await settled();
});

test.each(Object.values(EXAMPLES).flat())('$name gives the count of filter', async ({ name, dataset, text }) => {
  const { schema, options } = DATASETS[dataset];
  const expression = text.startsWith('{')
    ? parseExpression(text, { regex: true })
    : parseQuery(text, { fields: schema.columns });
  const expected = filter<unknown>(rows[dataset], expression, options).length;
  expect(expected).toBeGreaterThan(0);
  expect(expected).toBeLessThan(rows[dataset].length);
  await press(name);
  expect(await count()).toBe(expected);
});

test.each([
  ['magnitude>4 depht<10', 'depht<10', 'Line 1, column 13', 'depth'],
  ['{\n"depth": 1\n"felt": 2}', '"felt"', 'Line 3, column 1', 'comma'],
  ['{"depth": 1', '', 'Line 1, column 12', 'closing }'],
  ['{"depth": {"$lt": 9, "$gtee": 1}}', '"$gtee"', 'Line 1, column 22', '"$gte"'],
  ['{"$or": [{"a.b": {"$size": 1}}, {"a.b": {"$size": "x"}}]}', '"x"', 'Line 1, column 51', '$or[1].a.b'],
])('the error in %j is marked, and the last good result stays', async (text, marked, place, words) => {
  await press('Earthquakes');
  await type('magnitude>=6');
  await type(text);
  expect(await texts('.wb-editor mark')).toEqual([marked]);
  expect(await texts('#wb-fault button')).toEqual([place]);
  expect(await find('#wb-fault').textContent()).toContain(words);
  expect(await texts('.wb-outdated')).toEqual(['Last good result']);
  expect(await count()).toBe(rows.earthquakes.filter((quake) => quake.magnitude >= 6).length);
});

test('each condition has its count and bar, and a path that no row has is a warning', async () => {
  await press('Strong and shallow');
  const shallow = rows.earthquakes.filter((quake) => quake.depth < 70).length;
  expect((await texts('.wb-share b')).at(-1)).toBe(shallow.toLocaleString('en'));
  const width = async (selector: string) => (await find(selector).last().boundingBox())!.width;
  expect((await width('.wb-bar span')) / (await width('.wb-bar'))).toBeCloseTo(shallow / rows.earthquakes.length);
  expect(await find('.wb-time').textContent()).toMatch(/\d ms$/);

  await type('{"magnitud": 5}');
  expect(await find('.wb-conditions .wb-warning').textContent()).toContain('magnitud');
  expect(await texts('.wb-empty')).toEqual(['No row matches.']);
});

test('a row that is left out is explained, and stays chosen while the expression changes', async () => {
  await press('Cities');
  await type('country:Austria population>1000000');
  expect(await texts('.wb-why h2')).toEqual(['Why Vienna matches']);
  await press('Left out');
  await find('.wb-rows input').fill('salzburg');
  await press('Salzburg');
  const { population } = rows.cities.find((city) => city.name === 'Salzburg')!;
  expect(await texts('.wb-why h2')).toEqual(['Why Salzburg does not match']);
  expect(await texts('.wb-why li span')).toEqual(['✕ fails', '✓ holds', '✕ fails']);
  expect(await texts('.wb-why small')).toEqual(['saw "Austria"', `saw ${population}`]);
  await type('country:Austria');
  expect(await texts('.wb-why h2')).toEqual(['Why Salzburg matches']);
});

test('the SQL is shown with its parameters, or the reason for refusing it', async () => {
  await type('population>123456');
  expect(await find('.wb-sql pre').textContent()).toMatch(/^SELECT \* FROM "cities"\nWHERE .*"population".* > \$1/);
  expect(await find('.wb-sql li').first().textContent()).toMatch(/^\$1 "?123456/);
  await press('With a typo');
  expect(await find('.wb-sql .wb-warning').textContent()).toMatch(/Refused.*fuzzy/);
});

test('the plot has a point for each match', async () => {
  const plotted = () => playground.page.evaluate(matchPixels);
  await type('population<0');
  await expect.poll(plotted).toBe(0);
  await type('kind:Capital country:Austria,France,Spain');
  await expect.poll(plotted).toBe(3 * 4 * 4);
});

test('a link restores the draft, and a failed download can be tried again', async () => {
  const { page } = playground;
  await press('Since 5 February');
  const expected = await count();
  await page.waitForURL(/data=earthquakes&q=time/);
  await page.route('**/earthquakes.json', (route) => route.fulfill({ body: '[{' }));
  await page.reload();
  expect(await find('.wb-output [role=alert]').textContent()).toContain('earthquakes.json did not arrive');
  await page.unrouteAll();
  await press('Try again');
  expect(await count()).toBe(expected);
});

test('at 375 px and with an error, the page fits and axe finds nothing serious', async () => {
  await playground.page.setViewportSize({ width: 375, height: 700 });
  await press('Box');
  await type('{"depth": }');
  expect(await playground.page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(375);
  await playground.expectAccessible();
});
