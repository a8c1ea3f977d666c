// Writes the derived fields of the packages' and the root's package.json. Each argument is a core subpath to add.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { adapterFields, coreFields, coreSubpaths, rootFields } from './lib/manifests.mjs';
import { pnpm } from './lib/toolchain.mjs';
import { publishedPackages, readManifest, root, writeManifest } from './lib/workspace.mjs';

const [core, ...adapters] = publishedPackages();
const subpaths = [...new Set([...coreSubpaths(core.manifest), ...process.argv.slice(2)])].sort();

for (const name of subpaths) {
  const source = join(core.folder, 'src', name, 'index.ts');
  if (!existsSync(source)) throw new Error(`The subpath "${name}" needs ${source}. Write that file first.`);
}

writeManifest(core.folder, { ...core.manifest, ...coreFields(subpaths) });
for (const { folder, manifest } of adapters) writeManifest(folder, { ...manifest, ...adapterFields(manifest) });

const [current, derived] = [readManifest(root), rootFields()];
const peersChanged = !isDeepStrictEqual(current.peerDependencies, derived.peerDependencies);
writeManifest(root, { ...current, ...derived });
// The lockfile holds the root's peer ranges.
if (peersChanged) pnpm(['install', '--lockfile-only', '--no-frozen-lockfile']);
