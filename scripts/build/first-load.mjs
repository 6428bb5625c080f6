import path from 'node:path';

/** The bundler's options for an entry that is no file. Its imports are resolved from `folder`. */
export function entryOf(code, folder) {
  const input = path.resolve(folder, 'first-load.js');
  const plugin = {
    name: 'entry',
    resolveId: (id) => (id === input ? id : null),
    load: (id) => (id === input ? code : null),
  };
  return { input, plugins: [plugin] };
}

/** What loads with the page. A chunk behind `import()` loads only when its feature is used. */
export function firstLoadOf(output) {
  const chunks = new Set(output.filter(({ isEntry }) => isEntry));
  for (const { imports } of chunks)
    for (const other of output) if (imports.includes(other.fileName)) chunks.add(other);
  const modules = [...chunks]
    .flatMap((chunk) => Object.entries(chunk.modules))
    .filter(([, { renderedLength }]) => renderedLength > 0)
    .map(([id, { code }]) => ({ id, code }));
  return { chunks: [...chunks], modules };
}
