import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { setUpPlayground } from '../harness/playground.ts';
import { plainCount, readList, type Query } from './plain-count.ts';
import { renderedBy } from './rendered-by.ts';

const FILES = {
  React: 'react/Cities.tsx',
  Preact: 'preact/Cities.tsx',
  Vue: 'vue/Cities.vue',
  Svelte: 'svelte/Cities.svelte',
  Solid: 'solid/Cities.tsx',
  Angular: 'angular/cities.ts',
};
const FRAMEWORKS = Object.keys(FILES);

const playground = setUpPlayground();
const { visit, requested, expectAccessible } = playground;

const find = (selector: string) => playground.page.locator(selector);
const press = (text: string) => find(`button:text-is("${text}"), button[aria-label="${text}"]`).click();
const choice = (name: string) => find(`.switch [value=${name.toLowerCase()}]`);
const tick = (value: string) => find(`.facet label:has(span:text-is("${value}")) input`).click();
const setBound = (label: string, value: string) => find(`label:has-text("${label}") select`).selectOption(value);
const searchBox = () => find('.search input');
const shown = () => playground.page.evaluate(readList);
const parameters = () => new URL(playground.page.url()).searchParams;
const read = (path: string) => readFileSync(join(import.meta.dirname, '../..', path), 'utf8');

/** The frameworks whose code the page has asked for, in that order. */
const downloaded = () =>
  requested.flatMap((address) => FRAMEWORKS.filter((name) => address.includes(`/${name.toLowerCase()}-`)));

async function expectList(query: Query) {
  const expected = plainCount(query);
  // A plain count cannot tell the order of best matches.
  const isRanked = query.search && !query.order;
  await expect
    .poll(shown)
    .toEqual(isRanked ? { ...expected, rows: expected.rows.map(() => expect.any(Array)) } : expected);
}

async function expectFramework(name: string) {
  await expect.poll(() => playground.page.evaluate(renderedBy)).toEqual([name]);
  expect(await choice(name).isChecked()).toBe(true);
}

async function switchTo(name: string) {
  await choice(name).check();
  await expectFramework(name);
}

const largestFirst: Query['order'] = (a, b) => b.population - a.population;

describe('on one page load', () => {
  let policy: string | undefined;
  beforeAll(async () => {
    policy = (await visit('?framework=unknown&other=kept'))?.headers()['content-security-policy'];
  });

  test('opens on the largest cities in React, under a strict content security policy', async () => {
    expect(policy).toBe("default-src 'self'; script-src 'self'");
    expect(read('dist/index.html')).not.toMatch(/<script(?![^>]* src=)/);
    await expectFramework('React');
    await expectList({});
    expect((await shown())?.rows[0]).toEqual(['Shanghai', 'China', 'Regional capital', '22,315,474']);
    expect(await find('footer').innerText()).toMatch(/GeoNames.*CC BY 4\.0/);
  });

  test.each(Object.entries(FILES))('%s searches, pages, narrows, sorts and shows its source', async (name, file) => {
    const before = downloaded();
    await switchTo(name);
    expect(downloaded()).toEqual([...new Set([...before, name])]);
    expect(await find('.source pre').textContent()).toBe(read(`src/${file}`));
    expect(await find('.source .token-keyword').allTextContents()).toContainEqual(expect.stringContaining('import'));
    const code = (await find('.source pre').boundingBox())!;
    const hook = (await find('.token-function:has-text("Listing")').boundingBox())!;
    expect(hook.y).toBeLessThan(code.y + code.height);

    await press('Reset');
    await expectList({});
    await searchBox().pressSequentially('SAO');
    await expectList({ search: 'SAO' });
    expect(await find('tbody tr:has(mark)').count()).toBe(15);
    expect(await find('[aria-sort]').count()).toBe(0);
    await press('Next page');
    await expectList({ search: 'SAO', page: 2 });
    expect(await find(':focus').getAttribute('aria-label')).toBe('Next page');

    await tick('Brazil');
    await expectList({ search: 'SAO', country: ['Brazil'] });
    await tick('Portugal');
    await tick('City or town');
    await setBound('At least', '5000');
    await setBound('At most', '100000');
    await press('Population');
    const query = { search: 'SAO', country: ['Brazil', 'Portugal'], kind: ['City or town'], from: 5e3, to: 1e5 };
    await expectList({ ...query, order: largestFirst });
    expect(await find('[aria-sort=descending]').innerText()).toBe('Population');
    expect(await find('mark').allTextContents()).toContain('São');

    await searchBox().fill('<img src=x>');
    await find('.results .notice:has-text("No city matches")').waitFor();
    await press('Reset');
    await expectList({});
    await searchBox().fill('amsterdma');
    await expect.poll(async () => (await shown())?.rows[0]?.[0]).toBe('Amsterdam');
    expect(await find('mark').first().textContent()).toMatch(/^Amsterd/);
  });

  test('a heading sorts, turns the order round, and lets go', async () => {
    await press('Reset');
    await setBound('At least', '10000000');
    await press('City');
    await expectList({ from: 1e7, order: (a, b) => a.name.localeCompare(b.name, 'en') });
    expect(await find('[aria-sort=ascending]').innerText()).toBe('City');
    await press('City');
    await expectList({ from: 1e7, order: (a, b) => b.name.localeCompare(a.name, 'en') });
    await press('City');
    await expectList({ from: 1e7 });
    await press('Population');
    await expectList({ from: 1e7, order: (a, b) => a.population - b.population });
  });

  test('the switch keeps the state and the look, and unmounts each framework', async () => {
    await switchTo('Angular');
    await press('Reset');
    await searchBox().fill('sao');
    await tick('Brazil');
    await setBound('At least', '5000');
    await press('Population');
    await press('Next page');
    const query = { search: 'sao', country: ['Brazil'], from: 5e3, order: largestFirst, page: 2 };
    await expectList(query);
    const outline = await find('.results').ariaSnapshot();

    for (const name of FRAMEWORKS) {
      const oldButton = await find('[aria-label="Next page"]').elementHandle();
      const oldHost = await find('#app').elementHandle();
      await switchTo(name);
      // Back in the page, a list that was only detached would still write its next page to the address.
      await oldHost!.evaluate(async (host, button) => {
        document.body.append(host);
        (button as HTMLElement).click();
        await new Promise(requestAnimationFrame);
        host.remove();
      }, oldButton);
      await expectList(query);
      expect(parameters().get('page')).toBe('2');
      expect(await find('.results').ariaSnapshot()).toBe(outline);
    }

    await playground.page.goBack();
    await expectFramework('Solid');
    await expectList(query);
    expect(parameters().get('other')).toBe('kept');
    expect(requested.filter((address) => address.endsWith('cities.json'))).toHaveLength(1);
  });

  test('the switch keeps text that is still waiting for the delay', async () => {
    await switchTo('Angular');
    await press('Reset');
    await expectList({});
    await searchBox().evaluate(
      (input: HTMLInputElement, radio) => {
        input.focus();
        document.execCommand('insertText', false, 'sao');
        (radio as HTMLElement).click();
      },
      await choice('React').elementHandle(),
    );
    await expectFramework('React');
    await expectList({ search: 'sao' });
  });

  test('axe finds no serious violation', async () => {
    await press('Reset');
    await searchBox().fill('sao');
    await tick('Brazil');
    await expectList({ search: 'sao', country: ['Brazil'] });
    await expectAccessible();
  });
});

test('typing adds one history entry; back, forward and reload restore the list', async () => {
  const { page } = playground;
  // A browser keeps at most 50 entries, and the tests above have filled them.
  await (await page.context().newCDPSession(page)).send('Page.resetNavigationHistory');
  await visit('?framework=vue&other=kept');
  await expectList({});
  const entries = await page.evaluate(() => history.length);
  for (const search of ['s', 'sa', 'sao']) {
    await searchBox().press(search.at(-1)!);
    await expect.poll(() => parameters().get('q')).toBe(search);
  }
  expect(await page.evaluate(() => history.length)).toBe(entries + 1);

  await tick('Brazil');
  await press('Next page');
  const query = { search: 'sao', country: ['Brazil'] };
  await expectList({ ...query, page: 2 });
  await page.goBack();
  await expectList(query);
  await page.goBack();
  await expectList({ search: 'sao' });
  await page.goForward();
  await page.goForward();
  await expectList({ ...query, page: 2 });
  await page.reload();
  await expectList({ ...query, page: 2 });
  expect(Object.fromEntries(parameters())).toEqual({
    framework: 'vue',
    other: 'kept',
    q: 'sao',
    country: 'Brazil',
    page: '2',
  });
});

test('keeps the sound part of a damaged link, and works by keyboard on a narrow screen', async () => {
  const { page } = playground;
  await page.setViewportSize({ width: 375, height: 700 });
  await visit('?tab=none&country=Peru&population=1234..&page=-3x&sort=secret&where=%7B%22a&other=%E0%A4%A');
  const query = { country: ['Peru'], from: 1234 };
  await expectList(query);

  const keys = async (...names: string[]) => {
    for (const name of names) await page.keyboard.press(name);
  };
  // Past the links to the five tabs, to the framework switch.
  await keys('Tab', 'Tab', 'Tab', 'Tab', 'Tab', 'Tab', 'ArrowRight');
  await expectFramework('Preact');
  // Past the search box and its reset button, fold both facets away, then past two menus and two pager buttons.
  await keys('Tab', 'Tab', 'Tab', 'Enter', 'Tab', 'Enter', 'Tab', 'Tab', 'Tab', 'Tab', 'Tab', 'Enter');
  await expectList({ ...query, page: 2 });
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(375);
  const [list, source] = [await find('.listing').boundingBox(), await find('.source').boundingBox()];
  expect(source!.y).toBeGreaterThan(list!.y + list!.height);
});

test('shows that it is loading, then a failure, and recovers; a later choice overtakes a slow one', async () => {
  const { page } = playground;
  await page.route(
    '**/cities.json',
    async (route) => {
      await page.getByText('Loading the cities').waitFor();
      await route.fulfill({ body: '{"id":[1,' });
    },
    { times: 1 },
  );
  await page.route('**/vue-*.js', async (route) => {
    await switchTo('Svelte');
    await route.continue();
  });
  await visit();
  expect(await find('[role=alert]').innerText()).toContain('The cities did not load');
  await expectAccessible();
  await press('Try again');
  await expectList({});

  const arrival = page.waitForEvent('requestfinished', (request) => request.url().includes('/vue-'));
  await choice('Vue').click();
  await arrival;
  await searchBox().fill('sao');
  await expectList({ search: 'sao' });
  await expectFramework('Svelte');
});

test('says when the tab or a framework did not load, and recovers', async () => {
  for (const chunk of ['**/cities-*.js', '**/vue-*.js']) {
    const broken = { contentType: 'text/javascript', body: 'export {' };
    await playground.page.route(chunk, (route) => route.fulfill(broken), { times: 1 });
  }
  await visit('?framework=vue');
  for (const title of ['This page did not load', 'Vue did not load']) {
    await find(`[role=alert]:has-text("${title}")`).waitFor();
    await press('Try again');
  }
  await expectFramework('Vue');
});
