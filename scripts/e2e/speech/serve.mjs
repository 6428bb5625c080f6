import { fileURLToPath } from 'node:url';
import { build, preview } from 'vite';
import { sourceAliases } from '../../source-aliases.mjs';

/** Builds the page with the scenes into a folder, and serves it. */
export async function serveScenes(outDir) {
  const config = {
    configFile: false,
    logLevel: 'error',
    root: fileURLToPath(new URL('page', import.meta.url)),
    resolve: { alias: sourceAliases },
    build: {
      outDir,
      emptyOutDir: true,
      minify: false,
      reportCompressedSize: false,
      chunkSizeWarningLimit: Infinity,
    },
    preview: { host: '127.0.0.1', port: 0 },
  };
  await build(config);
  const server = await preview(config);
  return { url: server.resolvedUrls.local[0], close: () => server.close() };
}
