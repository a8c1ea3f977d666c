import type { Page, Request } from 'playwright-core';
import { expect } from 'vitest';
import { eventually } from './eventually.ts';

function isPrefetch(request: Request): boolean {
  return Object.entries(request.headers()).some((header) => header.join().includes('prefetch'));
}

/** Watches the requests that a page's loaders make, and makes them as slow as a test wants. */
export class Loaders {
  /** The address of every request so far. */
  readonly asked: string[] = [];
  readonly #page: Page;
  readonly #isLoader: (request: Request) => boolean;
  readonly #unanswered = new Set<Request>();
  readonly #held = new Map<Request, () => void>();
  #isHolding = false;

  constructor(page: Page, isLoader: (request: Request) => boolean = () => true) {
    this.#page = page;
    this.#isLoader = (request) =>
      ['fetch', 'xhr'].includes(request.resourceType()) && !isPrefetch(request) && isLoader(request);
    page.on('request', (request) => {
      if (!this.#isLoader(request)) return;
      this.asked.push(request.url());
      this.#unanswered.add(request);
    });
    page.on('response', (response) => this.#unanswered.delete(response.request()));
    page.on('requestfailed', (request) => this.#unanswered.delete(request));
  }

  /** Whether the server has answered all that is not held. */
  get isIdle(): boolean {
    return [...this.#unanswered].every((request) => this.#held.has(request));
  }

  /** Holds every request from now on. */
  async hold(): Promise<void> {
    this.#isHolding = true;
    await this.#page.route('**/*', async (route, request) => {
      if (this.#isHolding && this.#isLoader(request)) {
        await new Promise<void>((release) => this.#held.set(request, release));
      }
      await route.continue();
    });
  }

  async untilHeld(): Promise<void> {
    await eventually(() => expect(this.#held.size, 'No loader has asked the server.').toBeGreaterThan(0));
  }

  /** Lets go of what is held now, and goes on holding what comes later. */
  releaseHeld(): void {
    for (const release of this.#held.values()) release();
    this.#held.clear();
  }

  release(): void {
    this.#isHolding = false;
    this.releaseHeld();
  }
}
