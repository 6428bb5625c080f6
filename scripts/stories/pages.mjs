// Storybook lists only MDX files as pages, so each page of the manual and of the reference gets a short one.
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';

const GETTING_STARTED = ['README.md', 'docs/tutorial.md'];
const PROJECT = ['docs/performance.md', 'docs/architecture.md', 'docs/development.md'];
const FIRST_HOOKS = ['useTreeState', 'useTreeField', 'useRowGroups'];

/** The manual's files in the order of the README's table. Parts such as `server-search.md` follow their main page. */
function manualFiles() {
  const linksIn = (text) =>
    Array.from(text.matchAll(/\((?:docs\/)?([\w-]+\.md)/g), ([, name]) => `docs/${name}`);
  const all = readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`);
  const listed = linksIn(readFileSync('README.md', 'utf8').split('## Manual').at(-1)).filter((file) =>
    all.includes(file),
  );
  const partsOf = (file) =>
    linksIn(readFileSync(file, 'utf8')).filter(
      (part) => all.includes(part) && part.startsWith(file.replace('.md', '-')) && !listed.includes(part),
    );
  return [...new Set(['README.md', ...listed.flatMap((file) => [file, ...partsOf(file)]), ...all])];
}

function manualPage(file) {
  const isReadme = file === 'README.md';
  const section = GETTING_STARTED.includes(file)
    ? 'Getting started'
    : PROJECT.includes(file)
      ? 'Project'
      : 'Manual';
  const name = isReadme
    ? 'Introduction'
    : /^# (.*)/m.exec(readFileSync(file, 'utf8'))[1].replaceAll('/', ' or ');
  return {
    id: `manual-${path.basename(file, '.md').toLowerCase()}`,
    title: `${section}/${name}`,
    head: `import { ManualPage } from '../docs/manual-page.tsx';\nimport text from '../../${file}?raw';`,
    body: '<ManualPage text={text} />',
  };
}

function referencePage([name, { kind }]) {
  return {
    id: `reference-${name.toLowerCase()}`,
    title: `${{ hook: 'Hooks', type: 'Types', component: 'Components' }[kind]}/${name}`,
    head: "import { ReferencePage } from '../docs/reference-page.tsx';",
    body: `<ReferencePage name="${name}" />`,
  };
}

/** Writes the pages into a folder of .storybook. Components with stories have a page already. */
export function writePages(folder, api, componentsWithStories) {
  const rankOf = ([name]) => [...FIRST_HOOKS, name].indexOf(name);
  const listed = Object.entries(api).filter(([name]) => !componentsWithStories.includes(name));
  listed.sort((a, b) => rankOf(a) - rankOf(b) || a[0].localeCompare(b[0], 'en'));
  const pages = [...manualFiles().map(manualPage), ...listed.map(referencePage)];

  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  pages.forEach(({ id, title, head, body }, at) => {
    const meta = `<Meta id="${id}" title="${title}" />`;
    // Within a section, Storybook keeps the order of the files.
    writeFileSync(
      path.join(folder, `${String(at).padStart(3, '0')}-${id}.mdx`),
      `import { Meta } from '@storybook/addon-docs/blocks';\n${head}\n\n${meta}\n\n${body}\n`,
    );
  });
}
