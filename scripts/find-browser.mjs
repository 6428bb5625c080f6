import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { brotliDecompressSync } from 'node:zlib';
import { chromium } from 'playwright';

/** The path of the first of these commands that is installed. */
export function findCommand(commands) {
  const folders = (process.env.PATH ?? '').split(path.delimiter);
  return commands.flatMap((command) => folders.map((folder) => path.join(folder, command))).find(existsSync);
}

function installedBrowsers() {
  const { PROGRAMFILES, LOCALAPPDATA } = process.env;
  return [
    findCommand(['google-chrome', 'google-chrome-stable', 'chromium', 'chromium-browser']) ?? '',
    '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
    '/Applications/Chromium.app/Contents/MacOS/Chromium',
    ...[PROGRAMFILES, LOCALAPPDATA]
      .filter(Boolean)
      .map((folder) => path.join(folder, 'Google/Chrome/Application/chrome.exe')),
  ];
}

/** A Chromium that comes inside an npm package, for machines that have none and cannot download one. */
async function packagedBrowser() {
  const { default: packaged } = await import('@sparticuz/chromium');
  const executablePath = await packaged.executablePath();

  // The package unpacks its copies of NSS and the other system libraries only on AWS Lambda.
  const folder = path.join(tmpdir(), 'espalier-chromium');
  if (!existsSync(path.join(folder, 'lib'))) {
    const entry = createRequire(import.meta.url).resolve('@sparticuz/chromium');
    const archive = readFileSync(path.join(entry, '../../../bin/al2023.tar.br'));
    mkdirSync(folder, { recursive: true });
    execFileSync('tar', ['-x', '-C', folder], { input: brotliDecompressSync(archive) });
  }

  const libraries = [process.env.LD_LIBRARY_PATH, path.join(folder, 'lib')];
  const env = { ...process.env, LD_LIBRARY_PATH: libraries.filter(Boolean).join(path.delimiter) };
  env.FONTCONFIG_PATH ??= existsSync('/usr/share/fonts') ? '/etc/fonts' : path.join(tmpdir(), 'fonts');
  return { executablePath, env };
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
