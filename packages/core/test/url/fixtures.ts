import { defineFields } from '@cribble/core/fields';

export const config = {
  where: { active: true },
  searchFields: ['name'],
  facets: { country: {}, zip: {}, year: {}, tags: { match: 'all' }, q: {}, where: {}, 'facet.q': {} },
  ranges: ['population', 'founded', 'year', 'page', 'sort'],
  orderBy: '-rank',
  maxPageSize: 100,
} as const;

/** People have shared these links. Add to them, and never change one. */
export const written: [query: string, state: object][] = [
  ['', {}],
  [
    'q=san&country=ES&country=MX&population=10000..&sort=-population&page=2',
    {
      search: 'san',
      selected: { country: ['ES', 'MX'] },
      ranges: { population: { from: 10_000 } },
      orderBy: '-population',
      page: 2,
    },
  ],
  ['q=%22new+york%22&page=1&pageSize=48', { search: '"new york"', page: 1, pageSize: 48 }],
  ['q=%22%5Cud83d%22', { search: '\ud83d' }],
  ['zip=01234&zip=1.50&zip=NaN&zip=a%2Cb', { selected: { zip: ['01234', '1.50', 'NaN', 'a,b'] } }],
  ['zip=1&zip=-2.5&zip=true&zip=null&zip=7n&zip=Infinity', { selected: { zip: [1, -2.5, true, null, 7n, Infinity] } }],
  ['zip=%221%22&zip=%22true%22&zip=%22null%22&zip=%22%22', { selected: { zip: ['1', 'true', 'null', ''] } }],
  ['zip=%227n%22&zip=%22%5C%22a%22', { selected: { zip: ['7n', '"a'] } }],
  ['population=-1.5..-0.5', { ranges: { population: { from: -1.5, to: -0.5 } } }],
  ['population=..1e%2B21', { ranges: { population: { to: 1e21 } } }],
  [
    'founded=1900-01-01..2000-01-01T10%3A00%3A00.000Z',
    { ranges: { founded: { from: '1900-01-01', to: '2000-01-01T10:00:00.000Z' } } },
  ],
  ['year=2020&range.year=2000..', { selected: { year: [2020] }, ranges: { year: { from: 2000 } } }],
  [
    'q=a&facet.q=b&facet.facet.q=c&range.page=1..2&page=3',
    { search: 'a', selected: { q: ['b'], 'facet.q': ['c'] }, ranges: { page: { from: 1, to: 2 } }, page: 3 },
  ],
  ['where=%7B%22name%22%3A%22A%25%22%7D', { where: { name: 'A%' } }],
  ['sort=country&sort=-rank', { orderBy: ['country', '-rank'] }],
  ['sort=name&sort=', { orderBy: ['name'] }],
  ['sort=name+desc', { orderBy: { field: 'name', direction: 'desc' } }],
  ['sort=%7B%22field%22%3A%22name%22%7D', { orderBy: { field: 'name' } }],
  [
    'sort=%7B%22field%22%3A%22name%22%2C%22direction%22%3A%22desc%22%2C%22nulls%22%3A%22first%22%7D',
    { orderBy: { field: 'name', direction: 'desc', nulls: 'first' } },
  ],
  [
    'sort=%7B%22field%22%3A%22name%22%2C%22direction%22%3A%22DESC%22%7D',
    { orderBy: { field: 'name', direction: 'DESC' } },
  ],
  ['sort=%7B%22field%22%3A%22name%22%2C%22direction%22%3A-1%7D', { orderBy: { field: 'name', direction: -1 } }],
];

/** Links that are read, though they would be written otherwise. */
export const alsoRead: [query: string, state: object][] = [
  ['q=&country=&population=..&where=&sort=&page=&utm_source=mail', {}],
  ['facet.country=ES&country="MX"&country=ES', { selected: { country: ['MX', 'ES'] } }],
  ['range.population=1e3..', { ranges: { population: { from: 1000 } } }],
  ['pageSize=1000000', { pageSize: 100 }],
];

export const declaredConfig = {
  fields: defineFields()({
    zip: { type: 'text', facet: true, range: true },
    price: { type: 'number', facet: true },
    sale: { type: 'boolean', facet: true },
    size: { type: 'text', values: ['S', 'M', 'L', '...more'], range: true },
    added: { type: 'timestamp', range: true },
  }),
};

/** As `written`, with declared fields. */
export const writtenDeclared: [query: string, state: object][] = [
  [
    'zip=10115&zip=01234&zip=true&zip=null&zip=%22null%22',
    { selected: { zip: ['10115', '01234', 'true', null, 'null'] } },
  ],
  ['price=2.5&sale=false', { selected: { price: [2.5], sale: [false] } }],
  ['range.zip=01000..19999', { ranges: { zip: { from: '01000', to: '19999' } } }],
  ['size=M..L', { ranges: { size: { from: 'M', to: 'L' } } }],
  ['size=..%22%5Cu002e%5Cu002e%5Cu002emore%22', { ranges: { size: { to: '...more' } } }],
  ['added=2023..2024-02', { ranges: { added: { from: '2023', to: '2024-02' } } }],
  ['added=1700000000000..', { ranges: { added: { from: 1_700_000_000_000 } } }],
];

/** As `alsoRead`, with declared fields. */
export const alsoReadDeclared: [query: string, state: object][] = [
  ['zip="10115"&zip=10115', { selected: { zip: ['10115'] } }],
  ['price=2.50&price="3"&sale=on', { selected: { price: [2.5, 3], sale: [true] } }],
  ['price=free', { selected: { price: ['free'] } }],
];
