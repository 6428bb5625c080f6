import { readFileSync } from 'node:fs';
import { fillForm, fillServerForm, inChromium, openLazyBranch } from './drive.mjs';
import { reachLastRowInFirefox } from './firefox.mjs';
import { run, withServer } from './shell.mjs';

const { devDependencies, peerDependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
const asInRepository = (...names) => Object.fromEntries(names.map((name) => [name, devDependencies[name]]));
const oldest = (peer) => peerDependencies[peer].match(/[\d.]+/)[0];

const react = asInRepository('react', 'react-dom', '@types/react', '@types/react-dom', 'typescript');
const vite = { ...react, ...asInRepository('vite') };
const hookForm = asInRepository('react-hook-form');

const viteCommand = 'node_modules/vite/bin/vite.js';
const nextCommand = 'node_modules/next/dist/bin/next';

/** `visit` gets the production build. With `dev` it also gets the dev server, where React warns and StrictMode acts. */
const viteApp =
  (visit, { dev = false, checkLibraries = false } = {}) =>
  async (folder) => {
    run(folder, 'node', viteCommand, 'build');
    await withServer(folder, [viteCommand, 'preview', '--host'], (url) => visit(url, folder));
    if (dev) await withServer(folder, [viteCommand, '--host'], (url) => visit(url, folder));
    run(folder, 'node', 'node_modules/typescript/bin/tsc', '--skipLibCheck', String(!checkLibraries));
  };

const visitForm = (url) => inChromium(url, fillForm);

/** Each app is the folders of files/ that it names, copied over one another, with its own dependencies. */
export const apps = {
  pack: {
    files: ['vite', 'form'],
    dependencies: { ...vite, ...hookForm },
    async check(folder) {
      const entries = ['', '/core', '/form', '/server', '/locales'].map(
        (entry) => `import 'espalier${entry}';`,
      );
      run(folder, 'node', '--input-type=module', '--eval', entries.join(''));
      await viteApp(visitForm, { dev: true, checkLibraries: true })(folder);
    },
  },

  git: {
    fromGit: true,
    files: ['vite', 'form'],
    dependencies: { ...vite, ...hookForm },
    check: viteApp(visitForm),
  },

  'oldest-peers': {
    files: ['vite', 'form'],
    dependencies: {
      ...vite,
      react: oldest('react'),
      'react-dom': oldest('react-dom'),
      '@types/react': '18.3',
      '@types/react-dom': '18.3',
      'react-hook-form': oldest('react-hook-form'),
    },
    check: viteApp(visitForm, { dev: true }),
  },

  compiler: {
    files: ['vite', 'form', 'compiler'],
    dependencies: { ...vite, ...hookForm, '@babel/core': '7', 'babel-plugin-react-compiler': '1.0.0' },
    check: viteApp((url) => inChromium(url, (page) => fillForm(page).then(() => openLazyBranch(page)))),
  },

  next: {
    files: ['next', 'form'],
    dependencies: { ...react, ...hookForm, ...asInRepository('@types/node'), next: '16.5.2' },
    async check(folder) {
      run(folder, 'node', nextCommand, 'build');
      // Only development React compares attributes while it hydrates.
      for (const mode of ['start', 'dev']) {
        await withServer(folder, [nextCommand, mode, '--hostname'], async (url) => {
          await inChromium(url, fillServerForm);
          await inChromium(`${url}/action`, (page) => fillServerForm(page, { focusesOnError: false }));
        });
      }
    },
  },

  // This app and those below have no react-hook-form, which shows that the peer is optional.
  'tanstack-form': {
    files: ['vite', 'tanstack-form'],
    dependencies: { ...vite, ...asInRepository('@tanstack/react-form') },
    check: viteApp((url) => inChromium(url, (page) => fillForm(page, { focusesOnError: false }))),
  },

  vitest: {
    files: ['vitest'],
    dependencies: {
      ...vite,
      ...asInRepository(
        'vitest',
        'jsdom',
        '@testing-library/dom',
        '@testing-library/react',
        '@testing-library/user-event',
      ),
    },
    check: (folder) => run(folder, 'node', 'node_modules/vitest/vitest.mjs', 'run'),
  },

  firefox: {
    files: ['vite', 'million'],
    dependencies: { ...vite, 'puppeteer-core': '24' },
    check: viteApp(reachLastRowInFirefox),
  },
};
