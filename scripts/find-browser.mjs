import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { chromium } from 'playwright';

const commands = ['google-chrome', 'google-chrome-stable', 'chromium', 'chromium-browser'];

function installedBrowsers() {
  const { PATH = '', PROGRAMFILES, LOCALAPPDATA } = process.env;
  return [
    ...commands.flatMap((command) => PATH.split(path.delimiter).map((folder) => path.join(folder, command))),
    '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
    '/Applications/Chromium.app/Contents/MacOS/Chromium',
    ...[PROGRAMFILES, LOCALAPPDATA]
      .filter(Boolean)
      .map((folder) => path.join(folder, 'Google/Chrome/Application/chrome.exe')),
  ];
}

/** A Chromium that comes inside an npm package, for machines that have none and cannot download one. */
async function packagedBrowser() {
  const { default: packaged, inflate } = await import('@sparticuz/chromium');
  const executablePath = await packaged.executablePath();

  // The package unpacks its copies of NSS and the other system libraries only on AWS Lambda.
  const entry = createRequire(import.meta.url).resolve('@sparticuz/chromium');
  await inflate(path.join(entry, '../../../bin/al2023.tar.br'));
  const libraries = [process.env.LD_LIBRARY_PATH, path.join(tmpdir(), 'al2023/lib')];

  return {
    executablePath,
    env: {
      ...process.env,
      LD_LIBRARY_PATH: libraries.filter(Boolean).join(path.delimiter),
      FONTCONFIG_PATH: path.join(tmpdir(), 'fonts'),
    },
  };
}

/** Playwright launch options for the first Chromium that this machine can offer. */
export async function findBrowser() {
  const chosen = process.env.CHROMIUM_PATH;
  if (chosen && !existsSync(chosen)) {
    throw new Error(`CHROMIUM_PATH is "${chosen}", which does not exist. Correct it or unset it.`);
  }

  const executablePath = chosen || [...installedBrowsers(), chromium.executablePath()].find(existsSync);
  if (executablePath) return { executablePath };
  if (process.platform === 'linux' && process.arch === 'x64') return packagedBrowser();
  throw new Error(
    'No browser found. Install Chrome, run `npx playwright install chromium`, or set CHROMIUM_PATH.',
  );
}
