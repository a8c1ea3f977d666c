import { launchChromium } from '@cribble/chromium';
import axe from 'axe-core';
import type { Browser, Page, Response } from 'playwright-core';
import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { serveBuiltPage } from './serve.ts';

const DESKTOP = { width: 1440, height: 900 };

export interface Playground {
  /** The same page for every test of the file, so that tests can share a load. */
  page: Page;
  /** Loads the playground with this query, such as `?tab=cities`. */
  visit: (query?: string) => Promise<Response | null>;
  /** The addresses asked for since the last `visit`. */
  requested: string[];
  /** Fails on a serious or critical violation that axe finds in the page as it stands, in light or in dark. */
  expectAccessible: () => Promise<void>;
}

/** Call once at the top of a test file. A test fails if the page logs an error or a warning while it runs. */
export function setUpPlayground(): Playground {
  let server: Awaited<ReturnType<typeof serveBuiltPage>> | undefined;
  let browser: Browser | undefined;
  let page: Page;
  const logged: string[] = [];
  const requested: string[] = [];

  beforeAll(async () => {
    server = await serveBuiltPage();
    browser = await launchChromium();
    page = await browser.newPage({ viewport: DESKTOP, reducedMotion: 'reduce' });
    page.setDefaultTimeout(20_000);
    page.on('request', (request) => requested.push(request.url()));
    page.on('pageerror', (error) => logged.push(String(error)));
    page.on('console', (message) => {
      if (['error', 'warning'].includes(message.type())) logged.push(message.text());
    });
  });

  afterEach(async () => {
    await page.unrouteAll();
    await page.setViewportSize(DESKTOP);
    expect(logged.splice(0)).toEqual([]);
  });

  afterAll(async () => {
    await browser?.close();
    await server?.close();
  });

  return {
    get page() {
      return page;
    },
    requested,
    visit(query = '') {
      requested.length = 0;
      return page.goto(server!.address + query);
    },
    async expectAccessible() {
      // Evaluated, because the content security policy refuses an added script tag.
      await page.evaluate(axe.source);
      for (const colorScheme of ['dark', 'light'] as const) {
        await page.emulateMedia({ colorScheme });
        expect(await page.evaluate(seriousViolations), colorScheme).toEqual([]);
      }
    },
  };
}

/** Runs in the page. */
async function seriousViolations(): Promise<string[]> {
  const inPage = (window as unknown as { axe: typeof axe }).axe;
  const { violations } = await inPage.run({ resultTypes: ['violations'], preload: false });
  return violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .flatMap(({ id, nodes }) => nodes.map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`));
}
