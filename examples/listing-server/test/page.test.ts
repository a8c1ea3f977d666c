import { launchChromium } from '@cribble/chromium';
import { startServer } from '@cribble/postgres';
import { expect, onTestFinished, test } from 'vitest';
import { inMemory, type State } from './in-memory.ts';
import { startExample } from './start-example.ts';

test('searches, filters and pages through the endpoint', async () => {
  const server = await startServer();
  onTestFinished(server.stop);
  const example = await startExample(server.connection);
  onTestFinished(async () => void (await example.stop()));
  const browser = await launchChromium();
  onTestFinished(() => browser.close());

  const page = await browser.newPage();
  const expectRows = (state: State) =>
    expect
      .poll(() => page.locator('[aria-busy=false] td:first-child').allTextContents(), { timeout: 15_000 })
      .toEqual(inMemory.query({ ...state, orderBy: '-population' }).items.map((city) => city.name));

  const response = await page.goto(example.url);
  expect(response?.status(), 'The page must be built first').toBe(200);
  await expectRows({});

  // A request that is never answered, which the next one must abort.
  await page.route(/api\/cities\?q=sa$/, () => {});
  const outdated = page.waitForRequest(/q=sa$/);
  await page.getByLabel('Search').fill('sa');
  await outdated;
  const aborted = page.waitForEvent('requestfailed');
  await page.getByLabel('Search').fill('sao');
  expect(await aborted).toBe(await outdated);
  await expectRows({ search: 'sao' });

  const state = { search: 'sao', selected: { country: ['PT'] }, ranges: { population: { from: 2000 } } };
  await page.getByLabel('PT').check();
  await page.getByLabel('Minimum population').fill('2000');
  await expectRows(state);

  await page.route(/api\/cities/, (route) => route.fulfill({ status: 500 }), { times: 1 });
  await page.getByRole('button', { name: 'Next' }).click();
  expect(await page.getByRole('alert').textContent()).toContain('The server answered 500.');
  await page.getByRole('button', { name: 'Try again' }).click();
  await expectRows({ ...state, page: 2 });

  await page.reload();
  await expectRows({ ...state, page: 2 });
});
