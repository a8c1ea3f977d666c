import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium, type Browser, type LaunchOptions } from 'playwright-core';
import { unpackChromium } from './packed-chromium.ts';

const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome', 'chrome.exe'];
const MAC_APPS = ['Google Chrome', 'Chromium'];
const WINDOWS_FOLDERS = ['Google/Chrome', 'Chromium'];
const ADVICE = 'Install Chromium or Chrome, or set CHROMIUM_PATH to its executable.';

// Playwright already turns off Chromium's background networking, updates and sync.
const FLAGS = ['--disable-gpu', '--disable-quic'];

function findInstalled(env: NodeJS.ProcessEnv): string | undefined {
  const within = (folders: (string | undefined)[], files: string[]) =>
    folders.flatMap((folder) => (folder ? files.map((file) => join(folder, file)) : []));

  return [
    ...within(env.PATH?.split(delimiter) ?? [], COMMANDS),
    ...within(
      ['/', env.HOME],
      MAC_APPS.map((app) => `Applications/${app}.app/Contents/MacOS/${app}`),
    ),
    ...within(
      [env.PROGRAMFILES, env['PROGRAMFILES(X86)'], env.LOCALAPPDATA],
      WINDOWS_FOLDERS.map((folder) => `${folder}/Application/chrome.exe`),
    ),
  ].find((path) => existsSync(path));
}

function chooseChromium(env: NodeJS.ProcessEnv): LaunchOptions {
  const executablePath = env.CHROMIUM_PATH || findInstalled(env);
  if (executablePath) return { executablePath };
  if (process.platform === 'linux' && process.arch === 'x64') return unpackChromium();
  throw new Error(`The browser tests found no browser. ${ADVICE}`);
}

/** Starts the headless Chromium of CHROMIUM_PATH, else an installed one, else the one in @sparticuz/chromium. */
export async function launchChromium(env: NodeJS.ProcessEnv = process.env): Promise<Browser> {
  const options = chooseChromium(env);
  try {
    return await chromium.launch({ ...options, args: FLAGS });
  } catch (cause) {
    throw new Error(`The browser at ${options.executablePath} did not start. ${ADVICE}`, { cause });
  }
}
