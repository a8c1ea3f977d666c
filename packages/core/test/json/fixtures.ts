import { Temporal } from '@js-temporal/polyfill';
import dayjs from 'dayjs';
import { Decimal } from 'decimal.js';

/** People have stored these texts. Add to them, and never change one. */
export const written: [text: string, expression: unknown][] = [
  ['{"age":{"$gte":18},"name":["A%","!Al"],"boss":null}', { age: { $gte: 18 }, name: ['A%', '!Al'], boss: null }],
  ['"san"', 'san'],
  ['null', null],
  ['{"$$undefined":true}', undefined],
  ['{"a":[{"$$undefined":true}]}', { a: [undefined] }],
  ['{"a":{"$gt":{"$$date":"2025-06-15T12:00:00.000Z"}}}', { a: { $gt: new Date('2025-06-15T12:00Z') } }],
  ['{"a":{"$$date":"+275760-09-13T00:00:00.000Z"}}', { a: new Date(8.64e15) }],
  ['{"a":"2025-06-15T12:00:00.000Z"}', { a: '2025-06-15T12:00:00.000Z' }],
  ['{"a":{"$$regexp":"/^a\\\\/[/]/iu"}}', { a: /^a\/[/]/iu }],
  ['{"a":{"$$bigint":"-9007199254740993"}}', { a: -9007199254740993n }],
  [
    '{"a":[{"$$number":"NaN"},{"$$number":"Infinity"},{"$$number":"-Infinity"},-0]}',
    { a: [NaN, Infinity, -Infinity, -0] },
  ],
  ['{"a":{"$eq":{"$$$date":"x","$$$$":1,"$date":2}}}', { a: { $eq: { $$date: 'x', $$$: 1, $date: 2 } } }],
  ['{"a":{"$regex":{"$$undefined":true},"$options":"i"}}', { a: { $regex: undefined, $options: 'i' } }],
  ['{"a":{"$age":{"min":{"$$undefined":true},"unit":"days"}}}', { a: { $age: { min: undefined, unit: 'days' } } }],
  ['{"a":"\\ud800"}', { a: '\ud800' }],
];

/** Texts that are read, though they would be written otherwise. */
export const alsoRead: [text: string, expression: unknown][] = [
  [' { "a" : 1e3 } ', { a: 1000 }],
  ['{"a":{"$$date":"2025-06-15T14:00+02:00"}}', { a: new Date('2025-06-15T12:00Z') }],
];

/** Expressions with the values of other libraries, which are read back as plain ones. */
export const writtenPlain: [text: string, expression: unknown][] = [
  ['{"a":{"$gte":{"$$date":"2025-06-15T12:00:00.000Z"}}}', { a: { $gte: dayjs('2025-06-15T12:00Z') } }],
  ['{"a":{"$lte":"2025-06-15"}}', { a: { $lte: Temporal.PlainDate.from('2025-06-15') } }],
  ['{"a":{"$eq":"2025-06-15"}}', { a: Temporal.PlainDate.from('2025-06-15') }],
  ['{"a":{"$between":[0.1,19.99]}}', { a: { $between: [new Decimal('0.10'), new Decimal('19.99')] } }],
  ['{"a":{"$$bigint":"9007199254740993"}}', { a: new Decimal('9007199254740993') }],
  ['{"a":{"$in":["x",1]},"b":["y"]}', { a: { $in: new Set(['x', 1]) }, b: new Set(['y']) }],
];
