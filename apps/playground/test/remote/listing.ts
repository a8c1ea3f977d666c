import type { Page } from 'playwright-core';

/** Ways to work a listing that a worker answers, and to read it. */
export function listingOn(playground: { page: Page }) {
  const find = (selector: string) => playground.page.locator(selector);
  return {
    find,
    press: (text: string) => find(`button:text-is("${text}"), button[aria-label="${text}"]`).click(),
    tick: (value: string) => find(`.facet label:has(span:text-is("${value}")) input`).click(),
    bound: (field: string, end: 'From' | 'To', value: string) =>
      find(`.range:has(legend:text-is("${field}")) label:has-text("${end}") input`).fill(value),
    /** The total and the rows, once the worker has answered. */
    async shown() {
      await find('.results[aria-busy=false]').waitFor();
      return find('.results').evaluate((results) => ({
        total: Number(results.querySelector('strong')!.textContent.replaceAll(',', '')),
        rows: [...results.querySelector('tbody')!.rows].map((row) => [...row.cells].map((cell) => cell.textContent)),
      }));
    },
    async overflowOnPhone() {
      await playground.page.setViewportSize({ width: 375, height: 700 });
      return find('html').evaluate((html) => Math.max(0, html.scrollWidth - html.clientWidth));
    },
  };
}
