import { spawnSync } from 'node:child_process';
import { existsSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { bundleDependencies } from './build/bundle-dependencies.mjs';
import { inlineStyles } from './build/inline-styles.mjs';
import { lowerStyles } from './build/lower-styles.mjs';

rmSync('dist', { recursive: true, force: true });

const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
const { status } = spawnSync(process.execPath, [tsc, '-p', 'tsconfig.build.json'], { stdio: 'inherit' });
if (status !== 0) process.exitCode = 1;

writeFileSync('dist/styles.css', lowerStyles(inlineStyles('packages/components/src/styles.css')));
// TypeScript looks for the types of a side-effect import too.
writeFileSync('dist/styles.d.ts', 'export {};\n');

// The drag packages use directory imports, which Node refuses, and with it an app's Vitest run.
const dragLibrary = 'dist/hooks/src/drag/drag-library.js';
// An app may have its own copy, and each copy gives up at an element that the other has marked.
const ownAttributes = {
  'data-drop-target-for-': 'data-espalier-drop-target-for-',
  'data-auto-scrollable': 'data-espalier-auto-scrollable',
};
if (existsSync(dragLibrary))
  await bundleDependencies(dragLibrary, 'dist/THIRD-PARTY-LICENSES.md', ownAttributes);
