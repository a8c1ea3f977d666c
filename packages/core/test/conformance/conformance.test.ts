import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { beforeAll, describe, expect, test } from 'vitest';
import { core } from '../support.ts';
import { cases } from './cases.ts';

function built(name: string) {
  const file = fileURLToPath(new URL(`../../dist/${name}`, import.meta.url));
  if (!existsSync(file)) throw new Error(`${file} is missing. Run "npm run build" first.`);
  return file;
}

describe.each([
  ['the source', () => core],
  ['the ESM build', () => import(pathToFileURL(built('index.js')).href)],
  ['the CJS build', () => createRequire(import.meta.url)(built('index.cjs'))],
])('%s', (_, load) => {
  let entry: typeof core;
  beforeAll(async () => void (entry = await load()));

  test('has the exports of the source', () => {
    expect(Object.keys(entry).sort()).toEqual(Object.keys(core).sort());
  });

  for (const [name, rows, expression, expected, options] of cases) {
    test(name, () => {
      const run = () => entry.filter(rows, expression, options);
      if (typeof expected === 'string') return expect(run).toThrow(expect.objectContaining({ code: expected }));
      const found = run();
      expect(found).toHaveLength(expected.length);
      expected.forEach((at, place) => expect(found[place]).toBe(rows[at]));
    });
  }
});
