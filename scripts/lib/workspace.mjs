import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = resolve(fileURLToPath(new URL('../..', import.meta.url)));
export const CORE = '@cribble/core';

export const readManifest = (folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));

export function writeManifest(folder, manifest) {
  writeFileSync(join(folder, 'package.json'), `${JSON.stringify(manifest, null, 2)}\n`);
}

/** The packages that users install, the core first. A folder that holds only ignored files is no package. */
export function publishedPackages() {
  return readdirSync(join(root, 'packages'))
    .map((id) => ({ id, folder: join(root, 'packages', id) }))
    .filter(({ folder }) => existsSync(join(folder, 'package.json')))
    .map((found) => ({ ...found, manifest: readManifest(found.folder) }))
    .sort((a, b) => (b.manifest.name === CORE) - (a.manifest.name === CORE));
}

/** Whether a key of `exports` names code, rather than the manifest or a folder of declarations. */
export const isCodeEntry = (subpath) => subpath !== './package.json' && !subpath.includes('*');

/** The core is the root package itself, and each adapter a folder of it. Preact is a framework of its own there. */
function rootSubpathOf(id, packageName, subpath) {
  if (packageName === CORE || subpath === './preact') return subpath;
  return `./${id}${subpath.slice(1)}`;
}

/** Every published entry: how it is imported from its own package, and its subpath in the root package. */
export function publishedEntries() {
  return publishedPackages().flatMap(({ id, manifest }) =>
    Object.entries(manifest.exports)
      .filter(([subpath]) => subpath !== './package.json')
      .map(([subpath, conditions]) => ({
        id,
        specifier: manifest.name + subpath.slice(1),
        rootSubpath: rootSubpathOf(id, manifest.name, subpath),
        conditions,
      })),
  );
}
