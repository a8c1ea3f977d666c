import GithubSlugger from 'github-slugger';
import { marked, type MarkedToken } from 'marked';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

export const root = join(import.meta.dirname, '../../..');

/** A Markdown file, by its path from the root of the repository. */
export interface Page {
  path: string;
  text: string;
}

/** Reads a file by its path from the root of the repository. */
export function readPage(path: string): Page {
  return { path, text: readFileSync(join(root, path), 'utf8') };
}

/** The pages under docs/. */
export function docsPages(): Page[] {
  return readdirSync(join(root, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => readPage(`docs/${name}`));
}

/** The whole manual: docs/, the pages at the root, and the README of each package. */
export function allPages(): Page[] {
  const readmes = readdirSync(join(root, 'packages'))
    .map((name) => `packages/${name}/README.md`)
    .filter((path) => existsSync(join(root, path)));
  return [...['README.md', 'CONTRIBUTING.md', ...readmes].map(readPage), ...docsPages()];
}

/** The parts of one kind in some Markdown, at any depth. */
export function partsOf<Type extends MarkedToken['type']>(
  text: string,
  type: Type,
): Extract<MarkedToken, { type: Type }>[] {
  const parts: Extract<MarkedToken, { type: Type }>[] = [];
  void marked.walkTokens(marked.lexer(text), (token) => {
    if (token.type === type) parts.push(token as (typeof parts)[number]);
  });
  return parts;
}

/** The anchors that GitHub gives to a page's headings. */
export function anchorsOf({ text }: Page): string[] {
  const slugger = new GithubSlugger();
  return partsOf(text, 'heading').map((heading) => slugger.slug(heading.text));
}
