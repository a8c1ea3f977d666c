import { mkdtempSync, readFileSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { setUpPlayground } from '../harness/playground.ts';
import { listingOn } from '../remote/listing.ts';

const playground = setUpPlayground();
const { find, press, tick, bound, shown, overflowOnPhone } = listingOn(playground);

const menu = (label: string) => playground.page.getByLabel(label, { exact: true });
const rows = async () => (await shown()).rows;
const firstCells = async () => (await rows()).map(([first]) => first);

async function open(name: string, content: string | Buffer) {
  await find('[type=file]').setInputFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(content) });
  await find(`.picker h2:text-is("${name}")`).waitFor();
}

async function saved(button: string) {
  const [download] = await Promise.all([playground.page.waitForEvent('download'), press(button)]);
  return { name: download.suggestedFilename(), text: readFileSync(await download.path(), 'utf8') };
}

beforeAll(async () => {
  await playground.visit('?tab=file');
  await playground.page.waitForLoadState('networkidle');
  playground.requested.length = 0;
});

test('a file is chosen by keyboard', async () => {
  await playground.expectAccessible();
  const { page } = playground;
  const chooser = page.waitForEvent('filechooser');
  await find('.tabs a').last().focus();
  await page.keyboard.press('Tab');
  await page.keyboard.press('Space');
  await (await chooser).setFiles({ name: 'a.tsv', mimeType: '', buffer: Buffer.from('name\tage\nAda\t36\nBo\t7\n') });
  expect(await rows()).toEqual([
    ['Ada', '36'],
    ['Bo', '7'],
  ]);
});

test.each([
  ['a.json', '[{"name":"Cy","tags":["x","y"]},{"name":"<b>Di</b>"}]'],
  ['a.ndjson', '{"name":"Cy","tags":["x","y"]}\n{"name":"<b>Di</b>"}\n'],
])('%s is dropped', async (name, content) => {
  const dataTransfer = await playground.page.evaluateHandle(
    ({ name, content }) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([content], name));
      return transfer;
    },
    { name, content },
  );
  await find('h1').dispatchEvent('drop', { dataTransfer });
  await find(`.picker h2:text-is("${name}")`).waitFor();
  expect(await rows()).toEqual([
    ['Cy', 'x, y'],
    ['<b>Di</b>', '–'],
  ]);
});

test('a file from Windows gives clean rows, notes and a choice of encoding', async () => {
  const text = 'Preisliste\r\n\r\nPLZ;Ort;Preis\r\n01067;Müritz;1.234,50\r\n;;\r\n04109;Köln;7,25\r\n';
  await open('windows.csv', Buffer.from(text, 'latin1'));
  expect(await rows()).toEqual([
    ['01067', 'Müritz', '1234.5'],
    ['04109', 'Köln', '7.25'],
  ]);
  expect(await find('.notes').textContent()).toMatch(/semicolon/i);
  await menu('Encoding').selectOption('windows-1251');
  expect((await rows())[1]![1]).toBe('Kцln');
});

test('the sample asks about its dates, and counts the cell that does not fit', async () => {
  await press('Try a sample');
  expect(await find('.question[data-open=true] legend').textContent()).toContain('Date');
  expect((await shown()).total).toBe(60);
  expect(await find('.misfits').textContent()).toMatch(/^1 cell of “Total”.*“on request” on line 21/);
  await find('.detected summary').click();
  await playground.expectAccessible();
  expect(await overflowOnPhone()).toBe(0);

  await find('.question input').last().check();
  expect((await rows())[1]![4]).toBe('2025-06-01');
  await find('.question input').first().check();
  expect((await rows())[1]![4]).toBe('2025-01-06');
  await bound('Date', 'From', '2025-01-06');
  await bound('Date', 'To', '2025-01-11');
  expect(await firstCells()).toEqual(['00418', '00419', '00421']);
  await find('.search input').fill('cafe');
  expect(await firstCells()).toEqual(['00419']);
});

test('a column asks too when it becomes ambiguous by a change of type', async () => {
  await open('mixed.csv', 'id,amount\nA,"1,234"\nB,some\nC,many\n');
  await find('.detected summary').click();
  expect(await find('.question').count()).toBe(0);
  await menu('Type of amount').selectOption('number');
  expect(await find('.question legend').textContent()).toContain('amount');
  await find('.question input').first().check();
  expect((await rows())[0]).toEqual(['A', '1234']);
  await menu('Format of amount').selectOption('decimal-comma');
  expect((await rows())[0]).toEqual(['A', '1.234']);
});

test.each(['a.b', '*', 'back\\slash', '$price', '-x', 'constructor'])(
  'a column named %s can be sorted, and take each role and another type',
  async (name) => {
    await open(`${encodeURIComponent(name)}.csv`, `id,${name}\nA,20\nB,3\nC,100\n`);
    await find('th button').last().click();
    expect(await firstCells()).toEqual(['B', 'A', 'C']);
    await find('th button').last().click();
    expect(await firstCells()).toEqual(['C', 'A', 'B']);

    await find('.detected summary').click();
    await menu(`Role of ${name}`).selectOption('range');
    await find('.range input').first().fill('10');
    expect(await firstCells()).toEqual(['A', 'C']);
    await menu(`Role of ${name}`).selectOption('facet');
    await tick('3');
    expect(await firstCells()).toEqual(['B']);
    await menu(`Role of ${name}`).selectOption('search');
    await find('.search input').fill('10');
    expect(await firstCells()).toEqual(['C']);
    expect(await find('mark').textContent()).toBe('10');

    await menu('Type of id').selectOption('number');
    await shown();
    expect(await find('.misfits').textContent()).toContain('3 cells of “id”');
  },
);

test('a long file shows progress, and all its matches are saved in their order', async () => {
  const all = Array.from({ length: 30_000 }, (_, n) => ({ n, side: n % 2 ? 'odd' : 'even', note: `=A${n}` }));
  // Observed in the page, since the bar may come and go between two polls.
  const shares = await find('main').evaluateHandle((main) => {
    const seen: number[] = [];
    const note = () => seen.push(main.querySelector('progress')?.position ?? -1);
    new MutationObserver(note).observe(main, { subtree: true, childList: true, attributes: true });
    return seen;
  });
  await open('long.csv', ['n,side,note', ...all.map((row) => Object.values(row).join())].join('\n'));
  await tick('odd');
  expect(Math.max(...(await shares.jsonValue()))).toBeGreaterThan(0);
  await press('n');
  await press('n');
  await press('Next page');
  const matches = all.filter(({ side }) => side === 'odd').reverse();

  const json = await saved('Save as JSON');
  expect(json.name).toBe('long-matches.json');
  expect(JSON.parse(json.text)).toEqual(matches);
  const csv = await saved('Save as CSV');
  expect(csv.text.trim().split('\r\n')).toEqual(['n,side,note', ...matches.map(({ n }) => `${n},odd,"'=A${n}"`)]);
});

test('a file over 200 MB is refused, and so is broken JSON', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'cribble-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const path = join(folder, 'huge.csv');
  writeFileSync(path, 'a,b\n');
  truncateSync(path, 201 * 2 ** 20);
  await find('[type=file]').setInputFiles(path);
  expect(await find('[role=alert]').textContent()).toContain('200 MB');
  expect(await find('.results').count()).toBe(0);

  await open('broken.json', '[{"a":');
  expect(await find('[role=alert]').textContent()).toContain('JSON');
});

test('none of that made a request', () => {
  expect(playground.requested).toEqual([]);
});
