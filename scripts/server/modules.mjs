// Turns the server package, and samples of the manual, into modules that Node can import.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const root = new URL('../../', import.meta.url);
const folder = new URL('node_modules/.cache/espalier-server/', root);

/** Where `buildServer` puts `espalier/server`. */
export const serverUrl = new URL('index.mjs', folder).href;

export async function buildServer() {
  const { build } = await import('vite');
  await build({
    configFile: false,
    logLevel: 'error',
    root: fileURLToPath(root),
    build: {
      ssr: 'packages/server/src/index.ts',
      outDir: fileURLToPath(folder),
      rollupOptions: { output: { entryFileNames: 'index.mjs' } },
    },
  });
  return import(serverUrl);
}

/** The first sample in a language under a heading of a page in docs/. */
export function readSample(page, heading, language) {
  const text = readFileSync(new URL(`docs/${page}`, root), 'utf8');
  const start = text.indexOf(`# ${heading}\n`);
  const sample = new RegExp(`^\`\`\`${language}\\n([^]*?)^\`\`\``, 'm').exec(text.slice(start))?.[1];
  if (start < 0 || !sample) throw new Error(`docs/${page} has no ${language} sample under "${heading}".`);
  return sample;
}

/** Writes a sample as a module, and gives its URL. Its imports are looked up from `into`. */
export async function sampleUrl(page, heading, { into = folder, imports = {} } = {}) {
  const { default: ts } = await import('typescript');
  const options = { compilerOptions: { target: 'ES2023', module: 'ESNext' } };
  let code = ts.transpileModule(readSample(page, heading, '[jt]s'), options).outputText;
  for (const [name, target] of Object.entries({ 'espalier/server': serverUrl, ...imports })) {
    code = code.replace(`from '${name}'`, `from '${target}'`);
  }
  const url = new URL(`${[heading, ...Object.values(imports)].join('-').replace(/\W/g, '-')}.mjs`, into);
  mkdirSync(into, { recursive: true });
  writeFileSync(url, code);
  return url.href;
}
