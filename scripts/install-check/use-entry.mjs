// Runs in a user's project: loads one entry, and filters rows through it unless it is a router's.
import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { createRequire, register } from 'node:module';
import { frameworks } from './frameworks.mjs';
import { routers } from './routers.mjs';

const [format, core, specifier, name] = process.argv.slice(2);
const router = routers[name];
const framework = frameworks[router?.framework ?? name];
const forbidden = [
  ...Object.values(frameworks).flatMap((other) => (other === framework ? [] : other.packages)),
  ...Object.values(routers).flatMap((other) => (other === router ? [] : other.package)),
];
register('./import-guard.mjs', import.meta.url, { data: forbidden });

const require = createRequire(import.meta.url);
const load = format === 'require' ? require : (id) => import(id);
// Newer versions of Node 20 would also `require` the ESM build.
if (format === 'require') assert.match(require.resolve(specifier), /\.cjs$/);

if (router?.needsBundler) {
  assert.ok(existsSync(new URL(import.meta.resolve(specifier))));
  process.exit();
}

if (framework?.preload) await load(framework.preload);
const [entry, { filter, FilterError }] = [await load(specifier), await load(core)];
const [rows, expression, kept] = [[1, 5, 9], { $gt: 4 }, [5, 9]];

assert.notDeepEqual(Object.keys(entry), []);
assert.deepEqual(filter(rows, expression), kept);
if (router) {
  assert.equal(typeof entry[router.hook ?? 'useRouterUrl'], 'function');
} else if (framework) {
  assert.deepEqual(await framework.filter(load, entry, rows, expression), kept);
  assert.equal(entry.FilterError, FilterError, 'The adapter has its own copy of the core.');
}

const required = Object.keys(require.cache).join().replaceAll('\\', '/');
assert.deepEqual(
  forbidden.filter((other) => required.includes(`/node_modules/${other}/`)),
  [],
);
