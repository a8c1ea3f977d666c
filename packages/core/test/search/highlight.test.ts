import { highlight } from '@cribble/core/search';
import { expect, test } from 'vitest';
import { errorOf } from '../support.ts';

const bracketed = (...input: Parameters<typeof highlight>) =>
  highlight(...input)
    .map(({ text, match }) => (match ? `[${text}]` : text))
    .join('');

test.each([
  ['paulo sao', '[São] [Paulo]'],
  ['"sao p" absent', '[São P]aulo'],
  ['ana', 'B[anana] [Ana]'],
  ['strasse', 'Die [Straße] 1'],
  ['straß', '[STRASS]E'],
  ['stras', '[Straß]e'],
  ['café', '[Cafe\u0301]s'],
  ['cafe\u0301', '[Café]s'],
  ['bul', 'İstan[bul]'],
  ['울', '서[울]시'.normalize('NFD')],
  ['ガ', 'ﾅ[ｶﾞ]ﾉ'],
  ['b', '𝐀[𝐁]😀'],
  ['\ud83d', 'a[😀]'],
  ['👩', 'a[👨‍👩‍👧]b'],
  ['<b>', 'a[<b>]'],
  ['berlim', 'Berlin'],
  ['', 'Berlin'],
])('marks "%s" as %s', (text, expected) => {
  expect(bracketed(expected.replace(/[[\]]/g, ''), text)).toBe(expected);
});

test.each([
  ['berlim', 'Oberlin, New [Berlin]'],
  ['zurihc', '[Zürich] West'],
  ['xerlin', '[Berlin]'],
  ['bern', 'Born, [Bern]'],
])('with fuzzy, marks "%s" as %s', (text, expected) => {
  expect(bracketed(expected.replace(/[[\]]/g, ''), text, { fuzzy: true })).toBe(expected);
});

test('takes numbers and missing values, and refuses objects', () => {
  expect(bracketed(10115, '11')).toBe('10[11]5');
  expect(bracketed(NaN, 'nan')).toBe('NaN');
  expect(highlight(null, 'null')).toEqual([]);
  expect(errorOf(() => highlight({} as never, 'a')).message).toContain('value needs a string or a number');
});
