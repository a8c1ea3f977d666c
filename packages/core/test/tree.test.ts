import { buildTree, filterTree, pathTo } from '@cribble/core/tree';
import { describe, expect, test } from 'vitest';
import { errorOf } from './support.ts';

const rows = [
  { id: 3, parent: 1, name: 'Shoes', rank: 2 },
  { id: 1, parent: null, name: 'Clothes', rank: 2 },
  { id: 4, parent: 3, name: 'Boots', rank: 1 },
  { id: 2, parent: 1, name: 'Hats', rank: 1 },
  { id: 5, parent: 99, name: 'Books', rank: 1 },
].map((row) => Object.freeze(row));
const keys = { key: 'id', parentKey: 'parent' } as const;

type Named = { name: string; children?: Named[] };
const outline = (nodes: Named[]): string =>
  nodes.map(({ name, children }) => name + (children?.length ? `(${outline(children)})` : '')).join(' ');
const tree = buildTree(rows, keys);

describe('buildTree', () => {
  test.each([
    [{}, 'Clothes(Shoes(Boots) Hats) Books'],
    [{ position: 'rank' }, 'Books Clothes(Hats Shoes(Boots))'],
    [{ root: 1 }, 'Shoes(Boots) Hats'],
    [{ root: 99 }, 'Books'],
    [{ root: 4 }, ''],
    [{ root: null, depth: 2 }, 'Clothes(Shoes Hats) Books'],
    [{ root: 1, depth: 1 }, 'Shoes Hats'],
  ] as const)('%j', (options, expected) => {
    expect(outline(buildTree(rows, { ...keys, ...options }))).toBe(expected);
  });

  test('reads paths, and keys such as 0 and __proto__', () => {
    const nested = [0, '__proto__', '0'].map((id, at, ids) => ({ name: `${at}`, link: { id, up: ids[at - 1] } }));
    expect(outline(buildTree(nested, { key: 'link.id', parentKey: 'link.up' }))).toBe('0(1(2))');
  });

  test.each([
    [[{ id: 7 }, { id: 7 }], /Two rows have the key 7/],
    [[{ id: 7, parent: 7 }], /key 7 is its own ancestor/],
    [
      [{ id: 1 }, { id: 9, parent: 'a' }, { id: 'a', parent: 'b' }, { id: 'b', parent: 'a' }],
      /key "a" is its own ancestor/,
    ],
    [[{ parent: 1 }], /has no id/],
  ])('refuses %j', (bad, message) => {
    expect(errorOf(() => buildTree<object>(bad, keys))).toMatchObject({
      code: 'INVALID_DATA',
      message: expect.stringMatching(message),
    });
  });

  test.each([undefined, { key: 'id' }, { ...keys, depth: 0 }, { ...keys, postion: 'rank' }])(
    'refuses the options %j',
    (options) => {
      expect(errorOf(() => buildTree(rows, options as never)).code).toBe('INVALID_OPTION');
    },
  );
});

describe('filterTree', () => {
  test('keeps matches with their ancestors, and leaves the tree alone', () => {
    expect(outline(filterTree(tree, { name: 'Bo%' }))).toBe('Clothes(Shoes(Boots)) Books');
    expect(outline(filterTree(tree, { name: 'shoes' }))).toBe('Clothes(Shoes)');
    expect(outline(tree)).toBe('Clothes(Shoes(Boots) Hats) Books');
  });

  test('keeps what is below a match on request', () => {
    expect(outline(filterTree(tree, { name: 'shoes' }, { keepDescendants: true }))).toBe('Clothes(Shoes(Boots))');
  });

  test.each(['boots', { $search: 'boots' }])('%j does not match a node by its children', (expression) => {
    expect(outline(filterTree(tree, expression as never, { keepDescendants: true }))).toBe('Clothes(Shoes(Boots))');
  });

  test('can name the children', () => {
    expect(outline(filterTree(tree, { $search: 's', children: { $size: 0 } }))).toBe(
      'Clothes(Shoes(Boots) Hats) Books',
    );
    expect(outline(filterTree(tree, { children: { $size: 2 } }))).toBe('Clothes');
  });

  test('takes another key for the children, the options of filter, and an order', () => {
    const nodes = [{ n: 'x', items: [{ n: 'b' }, { n: 'A' }, { n: 'a' }] }];
    expect(
      filterTree<{ n: string; items?: unknown[] }>(
        nodes,
        { n: ['a', 'b'] },
        { children: 'items', caseSensitive: true, orderBy: 'n' },
      ),
    ).toEqual([{ n: 'x', items: [{ n: 'a' }, { n: 'b' }] }]);
  });

  test('refuses a cycle, a misspelt option and a limit, and accepts a node that stands twice', () => {
    const loop: Named = { name: 'loop', children: [] };
    const twice = { name: 'twice' };
    expect(outline(filterTree<Named>([twice, { name: 'a', children: [twice] }], 'twice'))).toBe('twice a(twice)');
    loop.children!.push(loop);
    expect(errorOf(() => filterTree([loop], 'x')).code).toBe('INVALID_DATA');
    expect(errorOf(() => filterTree(tree, 'x', { keepDescendents: true } as never)).message).toContain(
      'keepDescendants',
    );
    expect(errorOf(() => filterTree(tree, 'x', { limit: 1 } as never)).code).toBe('INVALID_OPTION');
  });
});

test('pathTo gives the very nodes down to the first match', () => {
  const path = pathTo(tree, 'bo');
  expect(path.map(({ name }) => name)).toEqual(['Clothes', 'Shoes', 'Boots']);
  expect(path[0]).toBe(tree[0]);
  expect(pathTo(tree, { id: 0 })).toEqual([]);
});

test('a chain of 100,000 overflows no stack', () => {
  const chain = buildTree(Array.from({ length: 100_000 }, (_, id) => ({ id, parent: id - 1 })).reverse(), keys);
  expect(pathTo(filterTree(chain, { id: 99_998 }), { children: { $size: 0 } })).toHaveLength(99_999);
});

describe('keys as text and as numbers', () => {
  const nest = (pairs: unknown[][], root?: string | number) => {
    const outline = (nodes: any[]): unknown[] => nodes.map(({ id, children }) => [id, ...outline(children)]);
    return outline(
      buildTree(
        pairs.map(([id, parent]) => ({ id, parent })),
        { ...keys, root },
      ),
    );
  };

  test.each([
    [1, '1'],
    ['1', 1],
    [1n, '1'],
    [1n, 1],
    [-1.5, '-1.5'],
  ])('the key %o is found by %o', (key, parent) => {
    expect(nest([[key], [2, parent]])).toEqual([[key, [2]]]);
  });

  test.each([
    [1, '01'],
    [0, ''],
    ['null', null],
    ['undefined', undefined],
    [1, true],
  ])('the key %o is not found by %o', (key, parent) => {
    expect(nest([[key], [2, parent]])).toEqual([[key], [2]]);
  });

  test('the exact key comes first', () => {
    const pairs = [[1], ['1'], [2, '1'], [3, 1]];
    expect(nest(pairs)).toEqual([
      [1, [3]],
      ['1', [2]],
    ]);
    expect([nest(pairs, 1), nest(pairs, '1')]).toEqual([[[3]], [[2]]]);
  });

  test('root may be spelled either way, also if no row has it', () => {
    const pairs = [
      [1, 0],
      [2, '1'],
      [3, 1],
      [4, '0'],
      [5, 9],
    ];
    expect(nest(pairs, '1')).toEqual([[2], [3]]);
    expect(nest(pairs, '0')).toEqual([[1, [2], [3]], [4]]);
  });

  test('a cycle through such keys is refused', () => {
    expect(
      errorOf(() =>
        nest([
          [1, '2'],
          [2, '1'],
        ]),
      ).code,
    ).toBe('INVALID_DATA');
  });
});
