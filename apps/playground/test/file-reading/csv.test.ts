import { describe, expect, test } from 'vitest';
import { FileError, readTable } from '../../src/file/read/index.ts';
import { read } from './read.ts';

const CLEAN = 'name,zip,price,day\n"Zoë, Jr.",01234,1234.5,2024-03-25\nJosé,28001,-7.25,2024-01-02\nAnn,75001,3,\n';
const ROWS = [
  { name: 'Zoë, Jr.', zip: '01234', price: 1234.5, day: '2024-03-25' },
  { name: 'José', zip: '28001', price: -7.25, day: '2024-01-02' },
  { name: 'Ann', zip: '75001', price: 3, day: null },
];
const GERMAN = 'name;zip;price;day\nZoë, Jr.;01234;1.234,5;25.03.2024\nJosé;28001;-7,25;02.01.2024\nAnn;75001;3;';

test.each(
  Object.entries({
    clean: CLEAN,
    'a byte-order mark': `\uFEFF${CLEAN}`,
    'UTF-16LE': Buffer.from(`\uFEFF${CLEAN}`, 'utf16le'),
    'UTF-16BE': Buffer.from(`\uFEFF${CLEAN}`, 'utf16le').swap16(),
    'unmarked UTF-16LE': Buffer.from(CLEAN, 'utf16le'),
    'unmarked UTF-16BE': Buffer.from(CLEAN, 'utf16le').swap16(),
    'Windows-1252': Buffer.from(CLEAN, 'latin1'),
    'decomposed accents': CLEAN.normalize('NFD'),
    'semicolons and decimal commas': GERMAN,
    tabs: GERMAN.replaceAll(';', '\t'),
    'thousands separators': CLEAN.replace('1234.5', '"1,234.50"'),
    'a sep= line': `sep=^\r\n${GERMAN.replaceAll(';', '^')}`,
    'a title': `Customers\n${CLEAN}`,
    'a title with a comma': `Customers, by name\n\n${GERMAN}`,
    'a padded title and a date': `Customers,,,\nExported:,2024-05-01,,\n,,,\n${CLEAN}`,
    'merged cells above the header': `Who,,What,\n${CLEAN}`,
    'a row of totals': `${CLEAN}Total,,1230.25,\n`,
    'a code fence': ['```csv', CLEAN, '```'].join('\n'),
    'zero bytes as padding': CLEAN.replace('Ann', 'Ann\0'),
    'full-width digits': CLEAN.replace('1234.5', '１２３４．５'),
    'empty rows': `\n\n${CLEAN.replaceAll('\n', '\n,,,\n \n')}`,
    'empty columns': GERMAN.replaceAll(';', ';;').replace(/^|$/gm, ';'),
    CRLF: CLEAN.replaceAll('\n', '\r\n'),
    CR: CLEAN.replaceAll('\n', '\r'),
    'mixed line ends': CLEAN.replace('\n', '\r\n').replace('25\n', '25\r'),
    'padded cells': GERMAN.replace('Zoë, Jr.', '  "Zoë, Jr." ').replaceAll(';', ' ;\u00A0'),
    'a short row': CLEAN.replace('3,\n', '3\n'),
    'a repeated header': CLEAN.replace('Ann', 'name,zip,price,day\nAnn'),
    'a code as a formula': CLEAN.replace('01234', '="01234"'),
    'Ctrl-Z': `${CLEAN}\x1A`,
  }),
)('gives the same rows for %s', async (_, content) => {
  const { rows, misfits } = await read(content);
  expect(rows).toEqual(ROWS);
  expect(misfits).toEqual([]);
});

describe('encodings', () => {
  test('reads the letters that Windows-1252 adds to Latin-1, and says that it guessed', async () => {
    const { rows, table } = await read(Buffer.from('a\n\x93\x80\x94', 'latin1'));
    expect(rows).toEqual([{ a: '“€”' }]);
    expect(table.encodingGuessed).toBe(true);
  });

  test('takes the encoding that the person chose', async () => {
    expect((await read(Buffer.from('a\n\xC4\xE0', 'latin1'), 'a.csv', 'windows-1251')).rows).toEqual([{ a: 'Да' }]);
  });

  test('keeps UTF-8 with one damaged character, and names its line', async () => {
    const { rows, table } = await read(Buffer.concat([Buffer.from('a\nZoë\nJosé\nx'), Buffer.from([0xc3])]));
    expect(rows[0]).toEqual({ a: 'Zoë' });
    expect(table.notes.join()).toContain('line 4');
  });
});

describe('shapes', () => {
  test.each([
    ['a,a,,__proto__,a 2\n1,2,3,4,5', ['a', 'a 3', 'Column 3', 'proto', 'a 2']],
    [',value\n0,x\n1,y', ['Column 1', 'value']],
    ['name,\nAnn,1\nBo,2', ['name', 'Column 2']],
    ['name,,\nAnn,1,x\nBo,2,y', ['name', 'Column 2', 'Column 3']],
    ['country,2020,2021\nPeru,1,2', ['country', '2020', '2021']],
    ['Ann,36\nBo,41', ['Column 1', 'Column 2']],
    ['#,name\n1,Ann', ['#', 'name']],
    ['[id],name\n1,Ann', ['[id]', 'name']],
    ['price\n1,5\n2,25', ['price']],
    ['name\nAnn\nLee, Bo\nCy\nDi', ['name']],
    ['name,tags\nAnn,a;b;c\nBo,d;e;f', ['name', 'tags']],
  ])('names the columns of %j', async (content, names) => {
    expect(Object.keys((await read(content)).rows[0]!).sort()).toEqual([...names].sort());
  });

  test('keeps the extra cells of a long row, and names its line', async () => {
    const { rows, table } = await read('a,b\n"x\ny",1\nz,2,extra\nw,3');
    expect(rows[1]).toEqual({ a: 'z', b: 2, 'Column 3': 'extra' });
    expect(table.notes.join('\n')).toMatch(/More cells.*line 4/);
  });

  test('keeps a last row that is only called Total', async () => {
    expect((await read('firm,staff\nShell,5\nBP,7\nTotal,4')).rows).toHaveLength(3);
  });

  test('reads TSV that has no quoting', async () => {
    expect((await read('a\tb\n"Big" Al\t1\nBo\t2')).rows[0]).toEqual({ a: '"Big" Al', b: 1 });
  });

  test('carries quoted cells and line numbers across chunks, with rising progress', async () => {
    const cell = `${'x'.repeat(500)}\n"y"`;
    const content = `a,b\n${`"${cell.replaceAll('"', '""')}" ,1\n`.repeat(6000)}`;
    const progress: number[] = [];
    const table = await readTable(new File([content], 'a.csv'), { onProgress: (done) => progress.push(done) });
    expect(table.rows).toEqual(Array.from({ length: 6000 }, () => [cell, '1']));
    expect(table.lines.at(-1)).toBe(12_000);
    expect(new Set(progress).size).toBeGreaterThan(3);
    expect(progress).toEqual([...progress].sort((a, b) => a - b));
    await expect(read(`${content}"open,2\n`)).rejects.toThrow('line 12002');
  });
});

describe('refusals', () => {
  test.each<[string | Buffer, RegExp]>([
    ['', /is empty/],
    ['\uFEFF \r\n', /is empty/],
    ['a,b\n', /no rows/],
    [',,\n,,\n', /is empty/],
    ['PK\x03\x04rest', /\.xlsx.*Save it as CSV/],
    [Buffer.from(Array.from({ length: 600 }, (_, index) => (index * 37) % 256)), /not a text file/],
    ['<!DOCTYPE html><p>Sign in', /HTML/],
    ['a,b\n1,2\n"open,3\n4,5', /line 3 has a quote that is never closed/],
    ['a\tb\n1\t2\n"open\t3\n4\t5', /line 3/],
    ['a,b\n"x\ny",2\n"say "hi" now",3', /line 4/],
  ])('refuses file %#', async (content, message) => {
    const error: unknown = await read(content).catch((thrown: unknown) => thrown);
    expect(error).toBeInstanceOf(FileError);
    expect(String(error)).toMatch(message);
  });

  test('refuses a file over 200 MB', async () => {
    const megabyte = new Blob([new Uint8Array(1024 * 1024)]);
    const file = new File([...Array.from({ length: 200 }, () => megabyte), 'x'], 'big.csv');
    await expect(readTable(file)).rejects.toThrow('“big.csv” is 201 MB, and the limit is 200 MB');
  });
});
