import { fillSource } from './fill-source.mjs';
import { storySources } from './story-sources.mjs';

const API = 'virtual:espalier-api';

/** Gives each story its source as the parameter `pasteable`, and offers the tables of `api` as a module. */
export function storiesPlugin(api) {
  const sources = {
    name: 'espalier-story-sources',
    enforce: 'post',
    async transform(code, id) {
      // Story tests show no source.
      if (!id.endsWith('.stories.tsx') || process.env.VITEST) return;
      // The Code panel shows `originalSource` until the story has told it of the present args.
      const lines = Object.entries(await storySources(id)).map(([name, source]) => {
        const original = `{ originalSource: ${JSON.stringify(fillSource(source, source.args))} }`;
        const docs = `{ ...${name}.parameters?.docs, source: ${original} }`;
        return `${name}.parameters = { ...${name}.parameters, docs: ${docs}, pasteable: ${JSON.stringify(source)} };`;
      });
      return { code: [code, ...lines].join('\n'), map: null };
    },
  };
  const tables = {
    name: 'espalier-api',
    resolveId: (id) => (id === API ? `\0${API}` : undefined),
    load: (id) => (id === `\0${API}` ? `export default ${JSON.stringify(api)};` : undefined),
  };
  return [sources, tables];
}
