import { existsSync } from 'node:fs';
import { join, posix } from 'node:path';
import { anchorsOf, partsOf, readPage, root, type Page } from './pages.ts';

function resolves(href: string, page: Page): boolean {
  const [file, anchor] = href.split('#').map(decodeURIComponent);
  if (!file) return anchorsOf(page).includes(anchor ?? '');
  const path = posix.join(posix.dirname(page.path), file);
  return existsSync(join(root, path)) && (!anchor || anchorsOf(readPage(path)).includes(anchor));
}

/** The relative links and images of a page that lead to no file, or to no heading in it. */
export function brokenLinks(page: Page): string[] {
  return [...partsOf(page.text, 'link'), ...partsOf(page.text, 'image')]
    .map(({ href }) => href)
    .filter((href) => !URL.canParse(href) && !resolves(href, page));
}
