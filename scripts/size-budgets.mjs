// Holds what each entry adds to a bundle, minified and gzipped, against its budget in bytes.
// With --update, it first sets the budgets of size-budgets.json to a tenth above the sizes.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import preset from '@size-limit/preset-small-lib';
import sizeLimit from 'size-limit';
import { CORE, isCodeEntry, publishedEntries, readManifest, root } from './lib/workspace.mjs';

const budgetsFile = join(import.meta.dirname, 'size-budgets.json');

/** Exports that are also measured alone, which shows that the rest is left out. A `budget` here is never updated. */
const SINGLE_EXPORTS = [
  { specifier: '@cribble/core', only: 'filter', budget: 15_000 },
  { specifier: '@cribble/react', only: 'useFilter', budget: 17_000 },
  { specifier: '@cribble/react', only: 'useListing' },
  { specifier: '@cribble/react/preact', only: 'useFilter' },
  { specifier: '@cribble/solid', only: 'useFilter' },
  { specifier: '@cribble/svelte', only: 'useFilter' },
  { specifier: '@cribble/vue', only: 'useFilter' },
];

const SVELTEKIT_MODULES = '$app';

const entries = publishedEntries().filter(({ specifier }) => isCodeEntry(specifier));

/** An adapter is measured with the core, and without its framework and its router. */
async function measure({ specifier, only, budget }) {
  const { id, conditions } = entries.find((entry) => entry.specifier === specifier);
  const folder = join(root, 'packages', id);
  const file = join(folder, (conditions.import ?? conditions).default);
  const peers = Object.keys(readManifest(folder).peerDependencies ?? {}).filter((name) => name !== CORE);
  const ignore = [...peers, SVELTEKIT_MODULES];
  const check = { files: [file], import: { [file]: only ? `{ ${only} }` : '*' }, ignore, gzip: true };
  const [{ size }] = await sizeLimit([preset], { checks: [check] });
  return { name: only ? `${only} of ${specifier}` : specifier, size, budget };
}

const bundles = await Promise.all([...SINGLE_EXPORTS, ...entries].map(measure));

if (process.argv.includes('--update')) {
  const updated = bundles
    .filter(({ budget }) => budget === undefined)
    .map(({ name, size }) => [name, Math.ceil((size * 1.1) / 100) * 100]);
  writeFileSync(budgetsFile, `${JSON.stringify(Object.fromEntries(updated), null, 2)}\n`);
}

const budgets = JSON.parse(readFileSync(budgetsFile, 'utf8'));
const results = bundles.map(({ name, size, budget = budgets[name] }) => ({ name, size, budget }));
console.table(Object.fromEntries(results.map(({ name, ...bytes }) => [name, bytes])));

const failed = results.filter(({ size, budget }) => budget === undefined || size > budget);
for (const { name, size, budget } of failed) {
  console.error(budget === undefined ? `${name} has no budget.` : `${name} is ${size - budget} bytes over its budget.`);
}
if (failed.length > 0) {
  console.error('If that is meant, run `npm run size -- --update`. It moves only the budgets in size-budgets.json.');
  process.exit(1);
}
