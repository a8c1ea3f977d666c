import { readFile } from 'node:fs/promises';
import { basename, extname, join } from 'node:path';
import type { BundledLanguage } from 'shiki';
import type { Plugin } from 'vite';
import type { SourceFile, Token } from '../src/cities/source-panel.ts';

const PREFIX = 'virtual:source/';
// Hides the file's own extension from the frameworks' plugins.
const SUFFIX = '.tokens';
const LANGUAGES: Record<string, BundledLanguage> = {
  '.ts': 'angular-ts',
  '.tsx': 'tsx',
  '.vue': 'vue',
  '.svelte': 'svelte',
};

/** Shiki's colours become class names, because the content security policy refuses inline styles. */
async function tokenize(path: string): Promise<Token[]> {
  const { codeToTokensBase, createCssVariablesTheme } = await import('shiki');
  const lines = await codeToTokensBase((await readFile(path, 'utf8')).trimEnd(), {
    lang: LANGUAGES[extname(path)] ?? 'text',
    theme: createCssVariablesTheme(),
    // By default Shiki gives up on a line that takes long, so a busy machine would build another page.
    tokenizeTimeLimit: 0,
  });
  return lines.flatMap((line) => [
    ...line.map(({ content, color }): Token => [content, color?.match(/--shiki-(token-[\w-]+)/)?.[1]]),
    ['\n'],
  ]);
}

/** Serves `virtual:source/<path>`: the file at that path under `folder`, highlighted, as the export `sourceFile`. */
export function highlightedSource(folder: string): Plugin {
  return {
    name: 'highlighted-source',
    enforce: 'pre',
    resolveId: (id) => (id.startsWith(PREFIX) ? `\0${id}${SUFFIX}` : undefined),
    async load(id) {
      if (!id.startsWith(`\0${PREFIX}`)) return;
      const path = join(folder, id.slice(PREFIX.length + 1, -SUFFIX.length));
      this.addWatchFile(path);
      const file: SourceFile = { name: basename(path), tokens: await tokenize(path) };
      return `export const sourceFile = ${JSON.stringify(file)};`;
    },
  };
}
