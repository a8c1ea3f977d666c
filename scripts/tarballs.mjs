// Builds the published packages and packs them into tarballs/.
import { join } from 'node:path';
import { buildPackages } from './lib/build.mjs';
import { pack } from './lib/tarballs.mjs';
import { publishedPackages, root } from './lib/workspace.mjs';

buildPackages();
for (const { tarball } of pack(publishedPackages(), join(root, 'tarballs'))) console.log(tarball);
