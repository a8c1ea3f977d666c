import { cpSync, mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { capture } from './process.mjs';
import { root, writeManifest } from './workspace.mjs';

/** Packs built packages into `destination`, and returns each with the path of its `tarball`. */
export function pack(packages, destination) {
  const stage = mkdtempSync(join(tmpdir(), 'cribble-pack-'));
  try {
    const folders = packages.map(({ id, folder, manifest }) => {
      const copy = join(stage, id);
      for (const file of [...manifest.files, 'README.md'])
        cpSync(join(folder, file), join(copy, file), { recursive: true });
      cpSync(join(root, 'LICENSE'), join(copy, 'LICENSE'));
      // These two work only inside the workspace.
      writeManifest(copy, { ...manifest, scripts: undefined, devDependencies: undefined });
      return copy;
    });
    mkdirSync(destination, { recursive: true });
    capture('npm', ['pack', ...folders, '--pack-destination', destination], { cwd: stage });
    return packages.map((packed) => {
      const { name, version } = packed.manifest;
      return { ...packed, tarball: join(destination, `${name.replace('@', '').replace('/', '-')}-${version}.tgz`) };
    });
  } finally {
    rmSync(stage, { recursive: true });
  }
}
