import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { brotliDecompressSync } from 'node:zlib';
import type { LaunchOptions } from 'playwright-core';

const CACHE = join(import.meta.dirname, '../node_modules/.cache');
const FONT_CONFIG =
  '<fontconfig><dir prefix="relative">fonts</dir><cachedir prefix="xdg">fontconfig</cachedir></fontconfig>';

function unpack(archives: string, target: string): void {
  const read = (name: string) => brotliDecompressSync(readFileSync(join(archives, `${name}.br`)));
  mkdirSync(CACHE, { recursive: true });
  const draft = mkdtempSync(`${target}-`);
  try {
    writeFileSync(join(draft, 'chromium'), read('chromium'), { mode: 0o755 });
    for (const name of ['al2023', 'fonts', 'swiftshader']) {
      execFileSync('tar', ['-xf', '-', '--no-same-owner', '-C', draft], { input: read(`${name}.tar`) });
    }
    writeFileSync(join(draft, 'fonts.conf'), FONT_CONFIG);
    // Renamed when whole, so that neither a parallel nor a later run finds half a browser.
    renameSync(draft, target);
  } catch (error) {
    rmSync(draft, { recursive: true, force: true });
    if (!existsSync(target)) throw error;
  }
}

/**
 * Unpacks the Linux browser of @sparticuz/chromium, once. The package's own loader leaves out the shared libraries
 * (NSS, expat) except on AWS Lambda, and a fresh machine lacks them.
 */
export function unpackChromium(): LaunchOptions {
  const archives = join(createRequire(import.meta.url).resolve('@sparticuz/chromium'), '../../../bin');
  // The size tells one release from the next.
  const folder = join(CACHE, `chromium-${statSync(join(archives, 'chromium.br')).size}`);
  if (!existsSync(folder)) unpack(archives, folder);
  return {
    executablePath: join(folder, 'chromium'),
    env: { ...process.env, LD_LIBRARY_PATH: join(folder, 'lib'), FONTCONFIG_PATH: folder, XDG_CACHE_HOME: folder },
  };
}
