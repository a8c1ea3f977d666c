import { describe, expect, test, vi } from 'vitest';
import { clock, column, core, date, errorOf, fieldCases, label, rowCases } from './support.ts';

const { filter } = core;

describe('orderBy', () => {
  const sorted = (values: unknown[], options: object) => filter(column(...values), {}, { locale: 'en', ...options });

  test.each([
    ['numbers and bigints', [-Infinity, -1, 2n, 10, 2 ** 53, 2n ** 53n + 1n, Infinity], {}],
    ['text', ['Äpfel', 'apple', 'item 2', 'Item 10', 'zebra'], {}],
    ['text of a locale', ['apple', 'zebra', 'äpple'], { locale: 'sv' }],
    ['booleans', [false, true], {}],
    [
      'dates, also as text',
      ['2024-01-01T01:00+02:00', date('2023-12-31T23:30Z'), '2024-01-01', date('2024-02-01')],
      clock,
    ],
    ['times without an offset', ['2024-01-01T08:00', '2024-01-01T00:00Z'], { timeZone: 'Asia/Tokyo' }],
  ])('sorts %s, with null, missing and NaN last in both directions', (_, ascending: unknown[], options) => {
    const descending = [...ascending].reverse();
    const blanks = [NaN, null, undefined];
    for (const orderBy of ['a', { field: 'a' }, [{ field: 'a', direction: 'asc' }]]) {
      expect(sorted([...blanks, ...descending], { ...options, orderBy })).toEqual(column(...ascending, ...blanks));
    }
    for (const orderBy of ['-a', ['-a'], { field: 'a', direction: 'desc' }]) {
      expect(sorted([...blanks, ...ascending], { ...options, orderBy })).toEqual(column(...descending, ...blanks));
    }
  });

  const rows = [2, 1, 2, 1].map((n, id) => ({ id, a: { n } }));
  test.each([
    [{ orderBy: 'a.n' }, [1, 3, 0, 2]],
    [{ orderBy: '-a.n' }, [0, 2, 1, 3]],
    [{ orderBy: ['a.n', '-id'] }, [3, 1, 2, 0]],
    [{ orderBy: 'absent' }, [0, 1, 2, 3]],
    [{ orderBy: [] }, [0, 1, 2, 3]],
    [{ orderBy: 'a.n', offset: 1, limit: 2 }, [3, 0]],
    [{ offset: 3, limit: 0 }, [3]],
    [{ offset: 9 }, []],
  ])('%j is stable, and cuts after sorting', (options, ids) => {
    expect(filter(rows, {}, options)).toEqual(ids.map((id) => rows[id]));
  });

  test('an array sorts by its element that comes first', () => {
    expect(sorted([[], 5, [9, null, 1]], { orderBy: 'a' })).toEqual(column([9, null, 1], 5, []));
    expect(sorted([[], 5, [1, 9]], { orderBy: '-a' })).toEqual(column([1, 9], 5, []));
  });

  test('an invalid date comes last', () => {
    expect(sorted([new Date(NaN), clock.now], { orderBy: '-a' })[0].a).toBe(clock.now);
  });
});

describe('now', () => {
  const recent = { $recent: { hours: 1 } };
  fieldCases(
    [clock.now, +clock.now, () => clock.now, () => +clock.now].map((now) => [
      recent,
      [clock.now],
      [new Date(0)],
      { now },
    ]),
  );
  fieldCases([[recent, [new Date(0)], [clock.now], { now: 0 }]]);

  test('is read once in a call, and once by compile', () => {
    const now = vi.fn(() => clock.now);
    const expression = { a: { ...recent, $age: { max: 1 } } };
    expect(filter(column(clock.now, clock.now), expression, { now })).toHaveLength(2);
    expect(column(clock.now, clock.now).every(core.compile(expression, { now }))).toBe(true);
    expect(now).toHaveBeenCalledTimes(2);
  });
});

describe('operators', () => {
  const operators = { $multipleOf: (n: number) => (value: any) => value % n === 0, $list: () => Array.isArray };
  fieldCases(
    [
      [{ $multipleOf: 3, $lt: 9 }, [3, 6], [4, 9, undefined]],
      [{ $list: true }, [[], [1]], [1, null, undefined]],
      [{ $elemMatch: { $multipleOf: 2 } }, [[1, 2]], [[1], 2]],
      [{ $multipleOf: undefined, $gt: 0 }, [1], [0]],
    ],
    { operators },
  );

  test('an operator is made once, and known only to its call', () => {
    const $any = vi.fn(() => () => true);
    expect(filter([1, 2], { $any: 'x' }, { operators: { $any } })).toEqual([1, 2]);
    expect($any.mock.calls).toEqual([['x']]);
    expect(errorOf(() => filter([], { $any: 'x' })).code).toBe('UNKNOWN_OPERATOR');
  });

  test('one that makes no function is refused before any row', () => {
    expect(errorOf(() => filter([], { $bad: 1 }, { operators: { $bad: () => true } })).message).toContain('$bad');
  });
});

describe('aliases', () => {
  const [to, cc, both] = [{ to: [{ email: 'a' }] }, { cc: { email: 'b' } }, { to: { email: 'a' }, cc: { email: 'b' } }];
  rowCases(
    [
      [{ $who: 'A' }, [to, both], [cc, {}]],
      [{ $who: '!a' }, [cc, {}], [to, both]],
      [{ $who: { $nin: ['b'] } }, [to, {}], [cc, both]],
      [{ $who: { $gt: 'a', $lt: 'b' } }, [both], [to, cc]],
      [{ $who: { $exists: false } }, [{}], [to, cc, both]],
      [{ $who: { $all: ['a', 'b'] } }, [], [to, cc, both]],
      [{ $people: { email: 'b' } }, [cc, both], [to]],
    ],
    { aliases: { $who: ['to.email', 'cc.email'], $people: ['to', 'cc'] } },
  );
});

describe('customComparator', () => {
  fieldCases(
    [
      [1, [1, '1', ['0', '1']], [2, undefined]],
      ['a%', ['ab'], ['b']],
      ['!1', [2], [1, '1']],
      [[1, 2], ['1', '2'], ['3']],
      [{ $eq: 1 }, [1], ['1']],
      [{ $in: [1] }, [1], ['1']],
      [/^a/, ['ab'], ['/^a/']],
    ],
    { customComparator: (actual: unknown, expected: unknown) => String(actual) === String(expected) },
  );
  fieldCases([[5, [6], [4], { customComparator: (actual: number, expected: number) => actual > expected }]]);
});

describe('validation', () => {
  const invalid = {
    caseSensitive: ['yes', 1],
    maxDepth: [0, 11, 1.5],
    orderBy: [1, '-', {}, [1], { field: 'a', direction: 'up' }],
    limit: [-1, 1.5, NaN, '1'],
    offset: [-1, 0.5],
    locale: ['not a locale', 1],
    now: [NaN, new Date(NaN), 'today'],
    enableCache: [1],
    memoize: [1],
    customComparator: [1],
    operators: [{ even: () => 1 }, { $even: 1 }],
    aliases: [{ $a: 'b' }, { $a: [1] }, { a: ['b'] }],
    debug: [1],
    verbose: [1],
    timeZone: ['Mars/Olympus', 1],
  };
  for (const [name, values] of Object.entries(invalid)) {
    for (const value of values) {
      test(`refuses ${name}: ${label(value)}`, () => {
        expect(errorOf(() => filter([], {}, { [name]: value }))).toMatchObject({ code: 'INVALID_OPTION', path: name });
        expect(errorOf(() => core.validateOptions({ [name]: value })).message).toContain(name);
      });
    }
  }

  test('a misspelt option is refused with its cure', () => {
    expect(errorOf(() => filter([], {}, { orderby: 'a' })).message).toContain('"orderBy"');
  });

  test.each(['delay', 'pageSize', 'page', 'signal', 'key', 'id', 'row', 'rows', 'name', 'list', 'onError'])(
    'the foreign option %s is ignored',
    (name) => {
      expect(filter([1], {}, { [name]: 1, limit: undefined })).toEqual([1]);
    },
  );
});
