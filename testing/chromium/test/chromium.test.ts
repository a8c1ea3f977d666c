import { expect, onTestFinished, test } from 'vitest';
import { launchChromium } from '../src/index.ts';

test('says what to do when CHROMIUM_PATH is wrong', async () => {
  await expect(launchChromium({ CHROMIUM_PATH: '/no/such/browser' })).rejects.toThrow(
    'The browser at /no/such/browser did not start. Install Chromium or Chrome, or set CHROMIUM_PATH',
  );
});

// The package holds a browser for this platform only.
test.runIf(process.platform === 'linux' && process.arch === 'x64')('draws text with no browser installed', async () => {
  const browser = await launchChromium({ PATH: '' });
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  await page.setContent('<span>Cribble</span>');
  expect((await page.getByText('Cribble').boundingBox())?.width).toBeGreaterThan(20);
});
