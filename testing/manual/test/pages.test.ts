import { describe, expect, test } from 'vitest';
import { oldestBrowsers } from '../../../config/browsers.ts';
import { operators } from '../../../packages/core/src/operators/table.ts';
import { examplesOf } from '../src/examples.ts';
import { brokenLinks } from '../src/links.ts';
import { allPages, docsPages, partsOf, readPage } from '../src/pages.ts';

describe('links', () => {
  test.each(allPages())('resolve in $path', (page) => {
    expect(brokenLinks(page)).toEqual([]);
  });

  test('are reported when the file or the heading is missing', () => {
    const text = '# Top\n\n[a](#top) [b](#end) [c](api.md#cache) [d](api.md#cash) [e](gone.md) ![f](gone.png)';
    expect(brokenLinks({ path: 'docs/new.md', text })).toEqual(['#end', 'api.md#cash', 'gone.md', 'gone.png']);
  });

  test("lead from the README's table to every page", () => {
    const linked = partsOf(readPage('README.md').text, 'table')
      .flatMap(({ raw }) => partsOf(raw, 'link'))
      .map(({ href }) => href);
    expect(docsPages().flatMap(({ path }) => (linked.includes(path) ? [] : path))).toEqual([]);
  });
});

test.each(['README.md', 'docs/install.md'])(
  '%s names the oldest browsers that the packages are checked for',
  (path) => {
    const { Safari, Chrome, Firefox } = oldestBrowsers;
    expect(readPage(path).text).toContain(`Safari ${Safari}, Chrome ${Chrome} and Firefox ${Firefox}`);
  },
);

describe('every operator', () => {
  const names = Object.keys(operators).filter((name) => name.startsWith('$'));
  const missingFrom = (texts: string[]) => {
    const named: string[] = texts.join(' ').match(/\$\w+/g) ?? [];
    return names.filter((name) => !named.includes(name));
  };

  test('is among those checked', () => {
    expect(names).toEqual(expect.arrayContaining(['$eq', '$ne', '$not', '$age', '$where']));
  });

  test('has an example with a result in docs/operators.md', () => {
    const lines = examplesOf(readPage('docs/operators.md')).flatMap(({ code }) => code.split('\n'));
    expect(missingFrom(lines.filter((line) => line.includes('// =>')))).toEqual([]);
  });

  test('has a row in docs/sql.md', () => {
    const table = partsOf(readPage('docs/sql.md').text, 'table').find(({ header }) => header[0]?.text === 'Operator');
    expect(missingFrom(table?.rows.map(([operator]) => operator!.text) ?? [])).toEqual([]);
  });
});
