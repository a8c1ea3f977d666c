import { join } from 'node:path';
import { partsOf, type Page } from './pages.ts';

export type Framework = 'angular' | 'preact' | 'react' | 'solid' | 'svelte' | 'vue' | 'plain';

/** A code block of the manual. */
export interface Example {
  /** The page and the line of its opening fence, as in `docs/api.md:15`. */
  name: string;
  language: string;
  code: string;
  framework: Framework;
  /** Where it lies as a module: inside this package, so that it imports the built packages as a user's code does. */
  file: string;
}

const jsxSources: Partial<Record<Framework, string>> = { preact: 'preact', react: 'react', solid: '@solidjs/web' };

function frameworkOf(code: string): Framework {
  if (code.includes("'@cribble/react/preact'")) return 'preact';
  return (/'@cribble\/(angular|react|solid|svelte|vue)'/.exec(code)?.[1] as Framework | undefined) ?? 'plain';
}

/** Every code block of a page, whatever its language. */
export function examplesOf({ path, text }: Page): Example[] {
  let position = 0;
  return partsOf(text, 'code').map(({ raw, lang: language = '', text: code }) => {
    const start = text.indexOf(raw.split('\n', 1)[0]!, position);
    position = start + raw.trimEnd().length;
    const name = `${path}:${text.slice(0, start).split('\n').length}`;
    const framework = frameworkOf(code);
    const file = join(import.meta.dirname, '../dist', `${name.replace(/\W/g, '-')}.${framework}.${language}`);
    return { name, language, code, framework, file };
  });
}

/** Whether the block is TypeScript, and not a single-file component. */
export function isTypeScript({ language }: Example): boolean {
  return language === 'ts' || language === 'tsx';
}

/** What a user's tsconfig would say about JSX, as a comment for the top of the module. */
export function jsxPragma({ framework, language }: Example): string {
  return language === 'tsx' ? `/** @jsxImportSource ${jsxSources[framework] ?? 'react'} */ ` : '';
}
