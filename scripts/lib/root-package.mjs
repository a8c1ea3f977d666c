import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { assertManifestsInStep } from './manifests.mjs';
import { publishedEntries, publishedPackages, readManifest, root } from './workspace.mjs';

function copyFolder(from, to, rewrite) {
  mkdirSync(to, { recursive: true });
  for (const item of readdirSync(from, { withFileTypes: true })) {
    const [source, target] = [join(from, item.name), join(to, item.name)];
    if (item.isDirectory()) copyFolder(source, target, rewrite);
    else writeFileSync(target, rewrite(readFileSync(source, 'utf8')));
  }
}

/** Copies the built packages into dist/, where they import each other, and name each other, as the root package. */
export function assembleRootPackage() {
  assertManifestsInStep();
  const { name } = readManifest(root);
  const renames = publishedEntries()
    .map(({ specifier, rootSubpath }) => [specifier, name + rootSubpath.slice(1)])
    // `@cribble/react/preact` before `@cribble/react`.
    .sort(([a], [b]) => b.length - a.length);
  const rewrite = (text) => renames.reduce((result, [from, to]) => result.replaceAll(from, to), text);

  rmSync(join(root, 'dist'), { recursive: true, force: true });
  for (const { id, folder } of publishedPackages()) copyFolder(join(folder, 'dist'), join(root, 'dist', id), rewrite);
}
