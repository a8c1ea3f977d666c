import type { QueryOptions } from '@cribble/core/query';

/** People store queries, so these keep their meaning in every version. Add to them; never change one. */
export const untyped: [string, unknown][] = [
  ['', {}],
  [
    'country:DE,AT population>=10000 -kind:PPLX (name:San* OR "new york")',
    {
      country: ['DE', 'AT'],
      population: { $gte: 10000 },
      $not: { kind: 'PPLX' },
      $or: [{ name: 'San%' }, { $search: '"new york"' }],
    },
  ],
  [
    'a b OR NOT c AND d:x',
    { $or: [{ $and: [{ $search: 'a' }, { $search: 'b' }] }, { $not: { $search: 'c' }, d: 'x' }] },
  ],
  ['or', { $search: 'or' }],
  ['"OR" state:OR', { $search: 'OR', state: 'OR' }],
  ['-', { $search: '-' }],
  ["o'neil!", { $search: "o'neil!" }],
  ['“new york”', { $search: '"new york"' }],
  ['san*', { $search: 'san' }],
  ['s*n', { $and: ['%s%n%'] }],
  ['"5\\" nail"', { $and: ['5" nail'] }],
  ['zip:01234 phone:+4930', { zip: '01234', phone: '+4930' }],
  ['age:30 active:true code:"30" note:null', { age: ['30', 30], active: ['true', true], code: '30', note: 'null' }],
  ['id:9007199254740993', { id: ['9007199254740993', 9007199254740993n] }],
  ['a > -1.5 b:<=1e3 c=x d != y', { a: { $gt: -1.5 }, b: { $lte: 1000 }, c: 'x', $not: { d: 'y' } }],
  ['a:1..5,9.. b:..5 c:1..*', { a: [{ $between: [1, 5] }, { $gte: 9 }], b: { $lte: 5 }, c: { $gte: 1 } }],
  ['zip:01000..19999', { zip: { $between: ['01000', '19999'] } }],
  ['at:2025-06-30', { at: { $between: ['2025-06-30', '2025-06-30'] } }],
  ['at<2025-06-30T12:00+02:00', { at: { $lt: '2025-06-30T12:00+02:00' } }],
  ['a:* b:"*" c:"San J"* d:""', { a: { $isEmpty: false }, b: '*', c: 'San J%', d: '' }],
  ['a:!5%_\\ b:"\\\\\\d" url:http://x/?a=1', { a: '\\!5\\%\\_\\\\', b: '\\\\\\\\d', url: 'http://x/?a=1' }],
  ['"home town".zip:x "a.b":x $or:x *:x', { 'home town.zip': 'x', 'a\\.b': 'x', '\\$or': 'x', '\\*': 'x' }],
];

export const fields = {
  zip: 'text',
  tags: 'string[]',
  population: 'number',
  capital: 'boolean',
  founded: 'timestamp',
  meta: 'jsonb',
  'prices.*': 'number',
  'location.lat': { column: 'lat', type: 'number' },
} satisfies QueryOptions['fields'];

export const typed: [string, unknown][] = [
  ['zip:1234 tags:true,1', { zip: '1234', tags: ['true', '1'] }],
  ['zip>5', { zip: { $gt: '5' } }],
  ['population:007,"8" capital:FALSE', { population: [7, 8], capital: false }],
  ['founded:"2025-06-30 12:00"..', { founded: { $gte: '2025-06-30 12:00' } }],
  ['meta.a.b:1 prices.eur:1 location.lat<0', { 'meta.a.b': ['1', 1], 'prices.eur': 1, 'location.lat': { $lt: 0 } }],
];
