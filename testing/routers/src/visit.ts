import type { Locator, Page } from 'playwright-core';
import { expect } from 'vitest';
import { eventually } from './eventually.ts';
import { Loaders } from './loaders.ts';
import { readScreen, screenFor, type Screen } from './screen.ts';
import type { Shop } from './shop.ts';

/** Longer than the listing waits for typing to end. */
const PAST_THE_DELAY = 450;

/** One person's visit to a shop. An address here is the app's own, without the origin and the base. */
export class Visit {
  readonly page: Page;
  readonly loaders: Loaders;
  /** All that went wrong in the page. */
  readonly problems: string[] = [];
  readonly #shop: Shop;
  readonly #prefix: string;
  #expectsDocument = false;

  constructor(page: Page, shop: Shop, origin: string) {
    this.page = page;
    this.loaders = new Loaders(page, shop.isLoader);
    this.#shop = shop;
    this.#prefix = origin + (shop.base ?? '');
    page.on('pageerror', (error) => this.problems.push(error.stack ?? error.message));
    page.on('console', (message) => {
      const isProblem = message.type() === 'error' || (message.type() === 'warning' && /hydrat/i.test(message.text()));
      if (isProblem && !message.location().url.endsWith('/favicon.ico')) this.problems.push(message.text());
    });
    page.on('request', (request) => {
      const isUnexpected = request.isNavigationRequest() && !this.#expectsDocument;
      if (isUnexpected) this.problems.push(`The browser, and not the router, loaded ${request.url()}.`);
    });
  }

  urlOf(address: string): string {
    return this.#prefix + address;
  }

  /** Does something that loads a whole document, and waits until its listing works. */
  async load(action: () => Promise<unknown>): Promise<void> {
    this.#expectsDocument = true;
    await action();
    this.#expectsDocument = false;
    await this.searchBox.waitFor();
    if (this.#shop.isHydrated) await this.page.waitForFunction(this.#shop.isHydrated);
    await this.settle();
  }

  open(address: string): Promise<void> {
    return this.load(() => this.page.goto(this.urlOf(address)));
  }

  get searchBox(): Locator {
    return this.page.getByRole('searchbox', { name: 'Search' });
  }

  get heading(): Locator {
    return this.page.getByRole('heading', { level: 1 });
  }

  checkbox(brand: string): Locator {
    return this.page.locator(`input[type=checkbox][value="${brand}"]:visible`);
  }

  link(name: string): Locator {
    return this.page.getByRole('link', { name, exact: true });
  }

  button(name: string): Locator {
    return this.page.getByRole('button', { name, exact: true }).first();
  }

  /** Presses the browser's back or forward button. A guard may refuse, so this waits only for the browser's part. */
  async go(delta: number): Promise<void> {
    await this.page.evaluate(
      (steps) =>
        new Promise<void>((resolve) => {
          addEventListener('popstate', () => resolve(), { once: true });
          history.go(steps);
        }),
      delta,
    );
  }

  /** Types, and leaves while the text is still waiting. The page's own timer keeps that order on a busy machine. */
  async typeAndThen(text: string, next: Locator | 'back'): Promise<void> {
    await this.searchBox.focus();
    const target = next === 'back' ? null : await next.elementHandle();
    await this.page.evaluate((element) => {
      const leave = () => (element instanceof HTMLElement ? element.click() : history.back());
      addEventListener('input', () => setTimeout(leave, 30), { once: true, capture: true });
    }, target);
    await this.page.keyboard.insertText(text);
    await this.#wait(30);
  }

  #wait(milliseconds: number): Promise<unknown> {
    return this.page.evaluate(
      (delay) => new Promise((resolve) => setTimeout(() => requestAnimationFrame(resolve), delay)),
      milliseconds,
    );
  }

  /** Waits until the server has answered all that is not held, and the page has asked for nothing more. */
  async settle(): Promise<void> {
    let asked;
    do {
      asked = this.loaders.asked.length;
      await eventually(() => expect(this.loaders.isIdle, 'A loader has no answer.').toBe(true));
      await this.#wait(30);
    } while (asked !== this.loaders.asked.length);
  }

  /** Waits until text that was typed would have been written. */
  async outlastDelay(): Promise<void> {
    await this.#wait(PAST_THE_DELAY);
    await this.settle();
  }

  historyLength(): Promise<number> {
    return this.page.evaluate(() => history.length);
  }

  screen(): Promise<Screen> {
    return this.page.evaluate(readScreen);
  }

  /** The address in the browser, with its parameters in order of their names. */
  async address(): Promise<URL> {
    const href = await this.page.evaluate(() => location.href);
    const url = asUrl(href.replace(this.#prefix, ''));
    return sorted(url, this.#shop.readParams?.(url.search));
  }

  /** Expects something to come true, and to stay so once the page has settled. */
  async #expectToLast(check: () => Promise<void>): Promise<void> {
    await eventually(check);
    await this.settle();
    await check();
  }

  async #expectAddress(address: string): Promise<void> {
    expect(asAddress(await this.address())).toBe(asAddress(sorted(asUrl(address))));
  }

  /** Expects this address, and the list that belongs to it. */
  expectListing(address: string): Promise<void> {
    return this.#expectToLast(async () => {
      await this.#expectAddress(address);
      expect(await this.screen()).toEqual(screenFor(asUrl(address).searchParams));
    });
  }

  /** Expects the list that belongs to the address, whichever that is. */
  async expectAgreement(): Promise<void> {
    await this.outlastDelay();
    await this.#expectToLast(async () => {
      expect(await this.screen()).toEqual(screenFor((await this.address()).searchParams));
    });
  }

  /** Expects this address, and this text in the `<h1>`. */
  expectPage(address: string, heading: string): Promise<void> {
    return this.#expectToLast(async () => {
      await this.#expectAddress(address);
      expect(await this.heading.allInnerTexts()).toEqual([heading]);
    });
  }
}

const asUrl = (address: string): URL => new URL(address, 'http://shop.invalid');
const asAddress = ({ pathname, search, hash }: URL): string => pathname + search + hash;

function sorted(url: URL, params = new URLSearchParams(url.search)): URL {
  params.sort();
  const copy = new URL(url);
  copy.search = params.toString();
  return copy;
}
