// Usage: npm run bench -- [--write] [suite...]
import { readFileSync, writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { chartOf } from './chart.ts';
import { toMarkdown, type Table } from './table.ts';

// React picks its production build when it is first imported, so the suites are imported after this.
process.env.NODE_ENV = 'production';

const SUITES: Record<string, () => Promise<Table[]>> = {
  scan: async () => (await import('./suites/scan.ts')).scan(),
  growth: async () => (await import('./suites/scan.ts')).growth(),
  declared: async () => (await import('./suites/declared.ts')).declared(),
  indexed: async () => (await import('./suites/indexed.ts')).indexed(),
  first: async () => (await import('./suites/first.ts')).first(),
  edits: async () => (await import('./suites/edits.ts')).edits(),
  listing: async () => (await import('./suites/listing.ts')).listing(),
  search: async () => (await import('./suites/search.ts')).rankedSearch(),
  relevance: async () => (await import('./suites/search.ts')).relevance(),
  postgres: async () => (await import('./suites/postgres.ts')).postgres(),
  repeats: async () => (await import('./suites/repeats.ts')).repeats(),
  memory: async () => (await import('./suites/memory.ts')).memory(),
};

const page = new URL('../../docs/performance.md', import.meta.url);

function writeToDocs(table: Table): void {
  const section = new RegExp(`(<!-- ${table.name} -->)[^]*?(<!-- end -->)`);
  const text = readFileSync(page, 'utf8');
  if (!section.test(text)) throw new Error(`docs/performance.md has no place marked <!-- ${table.name} -->.`);
  writeFileSync(
    page,
    text.replace(section, (_, start, end) => `${start}\n\n${toMarkdown(table)}\n\n${end}`),
  );
  if (table.name === 'scan') writeFileSync(new URL('performance.svg', page), chartOf(table));
}

const { values, positionals } = parseArgs({ options: { write: { type: 'boolean' } }, allowPositionals: true });
const unknown = positionals.find((name) => !Object.hasOwn(SUITES, name));
if (unknown) throw new Error(`There is no suite "${unknown}". Choose from ${Object.keys(SUITES).join(', ')}.`);

console.log(`Node ${process.version} on ${cpus().length} × ${cpus()[0]?.model}`);
for (const name of positionals.length ? positionals : Object.keys(SUITES)) {
  for (const table of await SUITES[name]!()) {
    console.log(`\n${table.name}\n\n${toMarkdown(table)}`);
    if (values.write) writeToDocs(table);
  }
}
