import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { loadCities, type City } from '@cribble/cities';
import type { Browser, Page } from 'playwright-core';
import { preview, type PreviewServer } from 'vite';
import { afterAll, afterEach, beforeAll, beforeEach, expect, test } from 'vitest';
import { PAGE_SIZE } from '../src/cities/table.ts';
import { launchChromium } from './chromium.ts';
import { renderedBy } from './rendered-by.ts';

const FRAMEWORKS = ['React', 'Preact', 'Vue', 'Svelte', 'Solid', 'Angular'];

const root = join(import.meta.dirname, '..');
const builtPage = join(root, 'dist/index.html');
const largestFirst = loadCities().sort((a, b) => b.population - a.population);
const named = (text: string) => largestFirst.filter((city) => city.name.toLowerCase().includes(text));
const lastPageOf = (cities: City[]) => Math.ceil(cities.length / PAGE_SIZE);

let server: PreviewServer;
let browser: Browser;
let page: Page;
let logged: string[];
let requested: string[];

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
  requested = [];
  page = await browser.newPage();
  page.on('request', (request) => requested.push(request.url()));
  page.on('pageerror', (error) => logged.push(String(error)));
  page.on('console', (message) => {
    if (['error', 'warning'].includes(message.type())) logged.push(message.text());
  });
});

afterEach(async () => {
  await page.close();
  expect(logged).toEqual([]);
});

const visit = (query = '') => page.goto(server.resolvedUrls!.local[0]! + query);
const choice = (name: string) => page.getByRole('radio', { name, exact: true });
const button = (name: string) => page.getByRole('button', { name, exact: true });
const control = (label: string) => page.getByLabel(label, { exact: true });
const column = (id: string) => page.locator(`td.${id}`).allTextContents();
const shownExpression = async () => JSON.parse(await page.locator('.expression pre').innerText());

async function expectList(matches: City[], pageNumber = 1) {
  const count = (value: number) => value.toLocaleString('en');
  await expect
    .poll(async () => ({
      summary: await page.locator('.summary[role=status]').innerText(),
      names: await column('name'),
      pager: await page.locator('.pager p').allInnerTexts(),
    }))
    .toEqual({
      summary: `${count(matches.length)} of 135,233 cities`,
      names: matches.slice((pageNumber - 1) * PAGE_SIZE, pageNumber * PAGE_SIZE).map((city) => city.name),
      pager: matches.length > 0 ? [`Page ${count(pageNumber)} of ${count(lastPageOf(matches))}`] : [],
    });
}

async function expectFramework(name: string) {
  await expect.poll(() => page.evaluate(renderedBy)).toEqual([name]);
  expect(await choice(name).isChecked()).toBe(true);
}

/** The frameworks whose code the page has asked for, in that order. */
function downloaded() {
  const names = requested.map((address) => FRAMEWORKS.find((name) => address.includes(`/${name.toLowerCase()}-`)));
  return names.filter(Boolean);
}

test('opens on the largest cities, under a strict content security policy', async () => {
  const response = await visit();
  expect(response?.headers()['content-security-policy']).toContain("script-src 'self'");
  expect(readFileSync(builtPage, 'utf8')).not.toMatch(/<script(?![^>]* src=)/);
  await expectList(largestFirst);
  await expectFramework('React');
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

/** Runs in the page: collects the summary that shows each time the list starts to wait for the debounce. */
function recordWaits() {
  const summaries: string[] = [];
  const results = document.querySelector('.results')!;
  new MutationObserver(() => {
    if (results.ariaBusy === 'true') summaries.push(results.querySelector<HTMLElement>('.summary')!.innerText);
  }).observe(results, { attributeFilter: ['aria-busy'] });
  return summaries;
}

async function searchPageAndNarrow() {
  const waits = await page.evaluateHandle(recordWaits);
  await control('City name').pressSequentially('SAN');
  await expectList(named('san'));
  await page.locator('.results[aria-busy=false]').waitFor();
  expect((await waits.jsonValue())[0]).toBe('135,233 of 135,233 cities');
  await button('Next page').click();
  await expectList(named('san'), 2);
  expect(await page.locator(':focus').getAttribute('aria-label')).toBe('Next page');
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
  for (const label of ['City name', 'Country', 'Kind', 'Minimum population'])
    expect(await control(label).inputValue()).toBe('');
}

async function sortByShownText() {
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

  await button('Population').click();
  await control('Minimum population').fill('');
  await expectList(largestFirst);
  expect(await button('Clear filters').getAttribute('aria-disabled')).toBe('true');
}

async function typeAsText(texts: string[]) {
  for (const text of texts) {
    await control('City name').fill(text);
    await expectList(named(text));
    expect(await shownExpression()).toEqual({ name: { $contains: text } });
  }
  expect(await page.getByRole('heading', { name: 'No city matches' }).isVisible()).toBe(true);
}

test.each(FRAMEWORKS)('%s debounces, pages, narrows back to page 1, clears and sorts', async (name) => {
  await visit(`?framework=${name.toLowerCase()}`);
  await expectFramework(name);
  await searchPageAndNarrow();
  await sortByShownText();
  await typeAsText(['<img src=x>']);
  expect(downloaded()).toEqual([name]);
});

test('takes what a person types as text', async () => {
  await visit();
  await typeAsText(['%', '(', '!paris', "'", 's_n', '.', '<img src=x>', 'são', '"$gt": \\']);
});

/** Leaves the list while it waits for the debounce. Put back in the page, one that was only detached would still turn. */
async function expectUnmountedBy(leave: () => Promise<unknown>) {
  const old = await page.evaluateHandle(() => ({
    host: document.querySelector('#app > div')!,
    pager: document.querySelector('.pager p')!,
    next: document.querySelector<HTMLElement>('[aria-label="Next page"]')!,
  }));
  await control('City name').fill('san');
  await leave();
  await expect.poll(() => old.evaluate(({ host }) => host.isConnected)).toBe(false);

  const [before, after] = await old.evaluate(async ({ host, pager, next }) => {
    const before = pager.textContent;
    document.body.append(host);
    next.click();
    await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
    host.remove();
    return [before, pager.textContent];
  });
  expect(after).toBe(before);
}

test('switches through the six, which look alike, unmounts each, and keeps the choice in the address', async () => {
  await visit('?framework=unknown&other=kept');
  await expectList(largestFirst);
  const outline = () =>
    page
      .locator('#app')
      .ariaSnapshot()
      .then((text) => text.replace('injectPag', 'usePag'));
  const first = await outline();

  for (const [position, name] of FRAMEWORKS.slice(1).entries()) {
    await expectUnmountedBy(() => choice(name).check());
    await expectFramework(name);
    expect(downloaded()).toEqual(FRAMEWORKS.slice(0, position + 2));
    expect(await outline()).toBe(first);
  }
  expect(new URL(page.url()).search).toBe('?framework=angular&other=kept');

  await expectUnmountedBy(() => page.goBack());
  await expectFramework('Solid');
  await page.goForward();
  await expectFramework('Angular');
  await expectList(largestFirst);
  expect(requested.filter((address) => address.endsWith('cities.json'))).toHaveLength(1);
});

test('a later choice overtakes a slow one', async () => {
  await page.route('**/vue-*.js', async (route) => {
    await choice('Svelte').check();
    await expectFramework('Svelte');
    await route.continue();
  });
  await visit();
  const arrival = page.waitForEvent('requestfinished', (request) => request.url().includes('/vue-'));
  await choice('Vue').click();
  await arrival;
  await control('City name').fill('ville');
  await expectList(named('ville'));
  await expectFramework('Svelte');
});

test('works by keyboard on a narrow screen', async () => {
  await page.setViewportSize({ width: 375, height: 700 });
  await visit();
  await expectList(largestFirst);
  await page.keyboard.press('Tab');
  await page.keyboard.press('ArrowRight');
  await expectFramework('Preact');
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

test('says when a framework did not load, and recovers', async () => {
  await page.route('**/vue-*.js', (route) => route.fulfill({ contentType: 'text/javascript', body: 'export {' }), {
    times: 1,
  });
  await visit('?framework=vue');
  expect(await page.getByRole('alert').innerText()).toContain('Vue did not load');
  await button('Try again').click();
  await expectFramework('Vue');
});
