// Writes the README's picture from the built page.
import { join } from 'node:path';
import { launchChromium } from '@cribble/chromium';
import sharp from 'sharp';
import { serveBuiltPage } from '../test/harness/serve.ts';

const path = join(import.meta.dirname, '../../../docs/playground.png');

const server = await serveBuiltPage();
try {
  await using browser = await launchChromium();
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 }, colorScheme: 'light' });
  await page.goto(`${server.address}?q=sao&country=Brazil&country=Portugal&population=10000..&sort=-population`);
  await page.locator('mark').first().waitFor();
  await sharp(await page.screenshot())
    .png({ palette: true, dither: 0, effort: 10 })
    .toFile(path);
  console.log(`Wrote ${path}`);
} finally {
  await server.close();
}
