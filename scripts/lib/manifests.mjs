// The fields of package.json that follow from the core's list of subpaths and from the adapters' manifests.
import { isDeepStrictEqual } from 'node:util';
import { CORE, isCodeEntry, publishedEntries, publishedPackages, readManifest, root } from './workspace.mjs';

const conditionsFor = (types, code) => ({
  import: { types: `./dist/${types}.d.ts`, ...(code && { default: `./dist/${code}.js` }) },
  require: { types: `./dist/${types}.d.cts`, ...(code && { default: `./dist/${code}.cjs` }) },
});

/** `moduleResolution: node10` reads `typesVersions` in place of `exports`. */
function typesVersionsFor(exports) {
  const paths = Object.entries(exports)
    .filter(([subpath]) => subpath !== '.' && subpath !== './package.json')
    .map(([subpath, conditions]) => [subpath.slice(2), [(conditions.require ?? conditions).types]]);
  return { '*': Object.fromEntries(paths) };
}

export const coreSubpaths = (manifest) =>
  Object.keys(manifest.exports)
    .filter((subpath) => subpath !== '.' && isCodeEntry(subpath))
    .map((subpath) => subpath.slice(2));

export function coreFields(subpaths) {
  const exports = {
    '.': conditionsFor('index', 'index'),
    ...Object.fromEntries(subpaths.map((name) => [`./${name}`, conditionsFor(`${name}/index`, name)])),
    // Lets a user's emitted declarations name the parts that the public types are made of.
    './internal/*': conditionsFor('types/*'),
    './package.json': './package.json',
  };
  return { typesVersions: typesVersionsFor(exports), exports };
}

/** An adapter's `exports` are written by hand. */
export function adapterFields({ exports }) {
  const typesVersions = typesVersionsFor(exports);
  return Object.keys(typesVersions['*']).length > 0 ? { typesVersions } : {};
}

function movedInto(id, target) {
  if (typeof target === 'string') return target.replace('./dist/', `./dist/${id}/`);
  return Object.fromEntries(Object.entries(target).map(([condition, inner]) => [condition, movedInto(id, inner)]));
}

export function rootFields() {
  const entries = {};
  for (const { id, specifier, rootSubpath, conditions } of publishedEntries()) {
    if (rootSubpath in entries)
      throw new Error(`${specifier} cannot be ${rootSubpath} in the root package: it is taken.`);
    entries[rootSubpath] = movedInto(id, conditions);
  }
  entries['./package.json'] = './package.json';

  const peers = publishedPackages()
    .flatMap(({ manifest }) => Object.entries(manifest.peerDependencies ?? {}))
    .filter(([name]) => name !== CORE)
    .sort();
  return {
    typesVersions: typesVersionsFor(entries),
    exports: entries,
    peerDependencies: Object.fromEntries(peers),
    peerDependenciesMeta: Object.fromEntries(peers.map(([name]) => [name, { optional: true }])),
  };
}

export function assertManifestsInStep() {
  const [core, ...adapters] = publishedPackages();
  for (const [manifest, fields] of [
    [core.manifest, coreFields(coreSubpaths(core.manifest))],
    ...adapters.map(({ manifest }) => [manifest, adapterFields(manifest)]),
    [readManifest(root), rootFields()],
  ]) {
    const stale = Object.keys(fields).filter((field) => !isDeepStrictEqual(manifest[field], fields[field]));
    if (stale.length > 0) {
      throw new Error(`Out of date in the package.json of ${manifest.name}: ${stale}. Run \`npm run exports\`.`);
    }
  }
}
