import { mkdtempSync, rmSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { build, preview } from 'vite';

const built = (file) => path.join(import.meta.dirname, '../../../dist', file);

/** Builds the page in a folder against the kit's own build, and serves it. */
export async function servePage(root, { minify }) {
  const outDir = mkdtempSync(path.join(os.tmpdir(), 'espalier-bench-'));
  process.once('exit', () => rmSync(outDir, { recursive: true, force: true }));
  const config = {
    root,
    configFile: false,
    logLevel: 'error',
    resolve: {
      dedupe: ['react', 'react-dom'],
      alias: {
        'espalier/styles.css': built('styles.css'),
        'espalier/form': built('form/src/index.js'),
        espalier: built('components/src/index.js'),
      },
    },
    build: { outDir, target: 'esnext', minify, cssMinify: false },
    // Only an isolated page gets a clock finer than 0.1 ms.
    preview: {
      headers: {
        'Cross-Origin-Opener-Policy': 'same-origin',
        'Cross-Origin-Embedder-Policy': 'require-corp',
      },
    },
  };
  await build(config);
  const server = await preview(config);
  return { url: server.resolvedUrls.local[0], close: () => server.close() };
}
