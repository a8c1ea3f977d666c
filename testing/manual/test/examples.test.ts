import { beforeAll, describe, expect, test } from 'vitest';
import { examplesOf, isTypeScript, type Example } from '../src/examples.ts';
import { allPages, readPage } from '../src/pages.ts';
import { renderers, sampleText } from '../src/render.ts';
import { withProvider } from '../src/providers.ts';
import { run } from '../src/run.ts';
import { typeErrors } from '../src/type-check.ts';

/** It imports the example before it, so it is compiled and rendered beside that one, in the Angular package. */
const testedElsewhere = readPage('packages/angular/test/app/product-search.ts').text.trim();

const blocks = allPages().flatMap(examplesOf);
const examples = blocks.filter(({ language, code }) => !['sh', 'text'].includes(language) && code !== testedElsewhere);

test('every block is in a language that is run, or is a command or plain text', () => {
  expect(examples.length).toBeGreaterThan(50);
  expect(examples.filter(({ language }) => !['ts', 'tsx', 'svelte', 'vue'].includes(language))).toEqual([]);
});

describe('type-checks', () => {
  const typed = examples.filter(isTypeScript);
  let errors: Map<Example, string[]>;
  beforeAll(() => {
    errors = typeErrors(typed);
  });

  test.each(typed)('$name', (example) => {
    expect(errors.get(example)).toEqual([]);
  });
});

describe('runs', () => {
  test.each(examples)('$name', async (example) => {
    const exported = await run(example);
    const components = Object.entries(exported).filter(([name]) => /^([A-Z]|default$)/.test(name));
    if (example.language !== 'ts') expect(components).not.toEqual([]);

    for (const [, component] of components) {
      if (example.framework === 'angular') {
        const { reflectComponentType } = await import('@angular/core');
        // Reading the selector compiles the template.
        expect(reflectComponentType(component as never)?.selector).toMatch(/^app-/);
      } else {
        const page = await withProvider(example.code, component);
        expect(await renderers[example.framework]?.(page as never)).toContain(sampleText);
      }
    }
  });
});

describe('a faulty example', () => {
  const exampleOf = (path: string, code: string) =>
    examplesOf({ path, text: `\`\`\`ts\nimport { filter } from '@cribble/core';\n${code}\n\`\`\`` })[0]!;

  test('fails on a wrong result', async () => {
    const wrong = exampleOf('wrong', 'filter([1, 2], { $gt: 1 }); // => [2]\nfilter([1, 2], { $lt: 2 }); // => [2]');
    await expect(run(wrong)).rejects.toThrow('$lt: 2 }): expected [ 1 ] to strictly equal [ 2 ]');
  });

  test('fails on a result that would not be asserted', async () => {
    const unasserted = exampleOf('unasserted', 'const rows = filter([1], 1); // => [1]');
    await expect(run(unasserted)).rejects.toThrow('follows no top-level expression');
  });

  test("fails on a type error, which another example's declarations do not hide", () => {
    const use = 'filter([{ age: 1 }], { age: { $odd: true } });';
    const declaration = "declare module '@cribble/core' { interface CustomOperators<V> { $odd: V | true } }";
    const declared = exampleOf('declared', `${declaration}\n${use}`);
    const undeclared = exampleOf('undeclared', use);
    const errors = typeErrors([declared, undeclared]);

    expect(errors.get(declared)).toEqual([]);
    expect(errors.get(undeclared)).toEqual([expect.stringContaining('$odd')]);
  });
});
