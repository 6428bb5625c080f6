// A browser with a window, worked by real keys, so that Orca can take them as it does for its users.
import { execFileSync } from 'node:child_process';
import puppeteer from 'puppeteer-core';
import { findCommand } from '../../find-browser.mjs';

export const browsers = {
  chromium: {
    executablePath:
      process.env.CHROMIUM_PATH ?? findCommand(['chromium', 'chromium-browser', 'google-chrome']),
    args: [
      '--force-renderer-accessibility',
      '--disable-gpu',
      '--disable-quic',
      '--disable-component-update',
      '--start-maximized',
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
      ...(process.getuid() === 0 ? ['--no-sandbox'] : []),
    ],
  },
  firefox: {
    browser: 'firefox',
    executablePath: process.env.FIREFOX_PATH ?? findCommand(['firefox-esr', 'firefox']),
    // In its test mode, Firefox only pretends to have the focus.
    extraPrefsFirefox: { 'focusmanager.testmode': false, 'network.dns.disabled': true },
  },
};

export async function openBrowser(name, desktop, orca) {
  const env = { ...desktop.env, ACCESSIBILITY_ENABLED: '1', GNOME_ACCESSIBILITY: '1' };
  const options = { ...browsers[name], env, headless: false, defaultViewport: null, timeout: 120_000 };
  const browser = await puppeteer.launch(options);
  const [page] = await browser.pages();
  page.setDefaultTimeout(120_000);
  const xdotool = (...args) => execFileSync('xdotool', args.map(String), { env });

  return {
    page,
    close: () => browser.close(),

    /** Opens a page, with the focus on the button before its content. */
    async visit(url) {
      await page.goto(url);
      await page.waitForSelector('[data-espalier]');
      await orca.listen();
      // Only a real click takes the focus from the address bar. This spot is beside the content.
      xdotool('mousemove', 1000, 600, 'click', 1);
      await orca.listen();
      await page.focus('#start');
      await orca.listen((said) => said.includes('Start'));
    },

    /** Presses keys, in xdotool's spelling and with spaces between, or types a text in quotes. */
    press(keys) {
      if (keys.startsWith('"')) xdotool('type', '--delay', 120, keys.slice(1, -1));
      else xdotool('key', '--delay', 400, ...keys.split(' '));
    },
  };
}
