import { readFileSync } from 'node:fs';
import { fillForm, fillServerForm, inChromium, openLazyBranch } from './drive.mjs';
import { tryFirefox } from './browsers/firefox.mjs';
import { tryWebKit } from './browsers/webkit.mjs';
import { tryAntDesign, tryFormik, tryMui, tryReactRouter, tryShadcn } from './drive-recipes.mjs';
import { run, withServer } from './shell.mjs';
import { followTutorial } from './tutorial.mjs';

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

/** An app around a recipe of the manual. It runs on the dev server, where React and the libraries warn. */
const recipeApp = (name, drive, libraries) => ({
  files: ['vite', 'recipe', name],
  dependencies: { ...vite, ...libraries },
  async check(folder) {
    await withServer(folder, [viteCommand, '--host'], (url) =>
      inChromium(url, (page) => drive(page, folder)),
    );
    run(folder, 'node', 'node_modules/typescript/bin/tsc', '--skipLibCheck');
  },
});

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

  // This app and the next have no react-hook-form, which shows that the peer is optional.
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

  jest: {
    files: ['jest'],
    dependencies: {
      ...react,
      ...hookForm,
      ...asInRepository('@testing-library/dom', '@testing-library/react', '@testing-library/user-event'),
      jest: '30.5.2',
      'jest-environment-jsdom': '30.5.2',
      '@babel/core': '7',
      '@babel/preset-env': '7',
      '@babel/preset-react': '7',
    },
    check: (folder) => run(folder, 'node', 'node_modules/jest/bin/jest.js'),
  },

  shadcn: recipeApp('shadcn', tryShadcn, {
    ...hookForm,
    'radix-ui': '1.9.1',
    tailwindcss: '4.3.5',
    '@tailwindcss/vite': '4.3.5',
  }),
  mui: recipeApp('mui', tryMui, {
    ...hookForm,
    '@mui/material': '9.6.0',
    '@emotion/react': '11.14.0',
    '@emotion/styled': '11.14.1',
  }),
  'ant-design': recipeApp('ant-design', tryAntDesign, { antd: '6.7.4' }),
  formik: recipeApp('formik', tryFormik, { formik: '2.4.9' }),
  'react-router': recipeApp('react-router', tryReactRouter, { 'react-router': '7.18.8' }),

  tutorial: {
    files: ['tutorial'],
    dependencies: { ...react, ...hookForm, ...asInRepository('@types/node'), next: '16.5.2' },
    async check(folder) {
      run(folder, 'node', nextCommand, 'build');
      await withServer(folder, [nextCommand, 'start', '--hostname'], (url) =>
        inChromium(url, followTutorial),
      );
    },
  },

  firefox: {
    files: ['vite', 'browsers'],
    dependencies: { ...vite, ...hookForm, 'puppeteer-core': '24' },
    check: viteApp(tryFirefox),
  },

  webkit: { files: ['vite', 'browsers'], dependencies: { ...vite, ...hookForm }, check: viteApp(tryWebKit) },
};
