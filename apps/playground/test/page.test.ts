import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { loadCities, type City } from '@cribble/cities';
import type { Browser, Page } from 'playwright-core';
import { preview, type PreviewServer } from 'vite';
import { afterAll, afterEach, beforeAll, beforeEach, expect, test } from 'vitest';
import { PAGE_SIZE } from '../src/cities/table.ts';
import { launchChromium } from './chromium.ts';

const root = join(import.meta.dirname, '..');
const builtPage = join(root, 'dist/index.html');
const largestFirst = loadCities().sort((a, b) => b.population - a.population);
const named = (text: string) => largestFirst.filter((city) => city.name.toLowerCase().includes(text));
const lastPageOf = (cities: City[]) => Math.ceil(cities.length / PAGE_SIZE);

let server: PreviewServer;
let browser: Browser;
let page: Page;
let logged: string[];

beforeAll(async () => {
  if (!existsSync(builtPage)) throw new Error('The page is not built. Run "npm run build" first.');
  // Served from a subfolder, which only relative asset paths survive.
  server = await preview({ root, base: '/some/folder/', preview: { port: 0 }, logLevel: 'warn' });
  browser = await launchChromium();
});

afterAll(async () => {
  await browser?.close();
  await server?.close();
});

beforeEach(async () => {
  logged = [];
  page = await browser.newPage();
  page.on('pageerror', (error) => logged.push(String(error)));
  page.on('console', (message) => {
    if (['error', 'warning'].includes(message.type())) logged.push(message.text());
  });
});

afterEach(async () => {
  await page.close();
  expect(logged).toEqual([]);
});

const visit = () => page.goto(server.resolvedUrls!.local[0]!);
const button = (name: string) => page.getByRole('button', { name, exact: true });
const control = (label: string) => page.getByLabel(label, { exact: true });
const column = (id: string) => page.locator(`td.${id}`).allTextContents();
const shownExpression = async () => JSON.parse(await page.locator('.expression pre').innerText());

async function expectList(matches: City[], pageNumber = 1) {
  const count = (value: number) => value.toLocaleString('en');
  await expect
    .poll(async () => ({
      summary: await page.getByRole('status').textContent(),
      names: await column('name'),
      pager: await page.locator('.pager p').allTextContents(),
    }))
    .toEqual({
      summary: `${count(matches.length)} of 135,233 cities`,
      names: matches.slice((pageNumber - 1) * PAGE_SIZE, pageNumber * PAGE_SIZE).map((city) => city.name),
      pager: matches.length > 0 ? [`Page ${count(pageNumber)} of ${count(lastPageOf(matches))}`] : [],
    });
}

test('opens on the largest cities, under a strict content security policy', async () => {
  const response = await visit();
  expect(response?.headers()['content-security-policy']).toContain("script-src 'self'");
  expect(readFileSync(builtPage, 'utf8')).not.toMatch(/<script(?![^>]* src=)/);
  await expectList(largestFirst);
  expect(await page.locator('tbody tr').first().locator('td').allTextContents()).toEqual([
    'Shanghai',
    'China',
    'Regional capital',
    '22,315,474',
    '31.22° N, 121.46° E',
  ]);
  expect(await shownExpression()).toEqual({});
  expect(await page.getByRole('contentinfo').innerText()).toMatch(/GeoNames.*CC BY 4\.0/);
});

test('searches, pages, narrows back to page 1, and clears', async () => {
  await visit();
  await control('City name').pressSequentially('SAN');
  await expectList(named('san'));
  await button('Next page').click();
  await expectList(named('san'), 2);
  await button('Last page').click();
  await expectList(named('san'), lastPageOf(named('san')));

  await control('Country').selectOption({ label: 'Mexico' });
  const mexican = named('san').filter((city) => city.country === 'MX');
  await expectList(mexican);

  await control('Kind').selectOption({ label: 'District seat' });
  await control('Minimum population').fill('20000');
  await expectList(mexican.filter((city) => city.kind === 'PPLA2' && city.population >= 20_000));
  expect(await shownExpression()).toEqual({
    name: { $contains: 'SAN' },
    country: 'MX',
    kind: 'PPLA2',
    population: { $gte: 20_000 },
  });

  await button('Clear filters').click();
  await expectList(largestFirst);
  expect(await shownExpression()).toEqual({});
});

test('sorts by the text that a column shows, both ways', async () => {
  await visit();
  await control('Minimum population').fill('10000000');
  const giants = largestFirst.filter((city) => city.population >= 10_000_000);
  await expectList(giants);

  await button('Population').click();
  await expectList([...giants].reverse());
  await button('City').click();
  await expectList([...giants].sort((a, b) => a.name.localeCompare(b.name, 'en')));
  expect(await page.locator('[aria-sort=ascending]').innerText()).toBe('City');

  await button('Country').click();
  await button('Country').click();
  const regions = new Intl.DisplayNames('en', { type: 'region' });
  const countries = giants.map((city) => regions.of(city.country)!).sort((a, b) => b.localeCompare(a, 'en'));
  // By code, South Korea (KR) would come after Russia (RU). Turkey's name differs between browser versions.
  await expect.poll(async () => (await column('country')).slice(1)).toEqual(countries.slice(1, PAGE_SIZE));
  expect(await page.locator('[aria-sort=descending]').innerText()).toBe('Country');
});

test('takes what a person types as text', async () => {
  await visit();
  for (const text of ['%', '(', '!paris', "'", 's_n', '.', '<img src=x>', 'são', '"$gt": \\']) {
    await control('City name').fill(text);
    await expectList(named(text));
    expect(await shownExpression()).toEqual({ name: { $contains: text } });
  }
  expect(await page.getByRole('heading', { name: 'No city matches' }).isVisible()).toBe(true);
});

test('works by keyboard on a narrow screen', async () => {
  await page.setViewportSize({ width: 375, height: 700 });
  await visit();
  await expectList(largestFirst);
  await page.keyboard.press('Tab');
  await page.keyboard.type('ville\n');
  await expectList(named('ville'));

  // Past three more controls, the clear button and two pager buttons.
  for (let step = 0; step < 7; step++) await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  await expectList(named('ville'), 2);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(375);
});

test('shows that it is loading, then a failure, and recovers', async () => {
  await page.route(
    '**/cities.json',
    async (route) => {
      await page.getByText('Loading the cities').waitFor();
      await route.fulfill({ body: '{"id":[1,' });
    },
    { times: 1 },
  );
  await visit();
  expect(await page.getByRole('alert').innerText()).toContain('The cities did not load');
  await button('Try again').click();
  await expectList(largestFirst);
});
