import { rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import ts from 'typescript';
import { bundleDependencies } from './build/bundle-dependencies.mjs';
import { inlineStyles } from './build/inline-styles.mjs';
import { lowerStyles } from './build/lower-styles.mjs';
import { bundleScripts } from './build/bundle-scripts.mjs';

rmSync('dist', { recursive: true, force: true });

const { fileNames, options } = ts.getParsedCommandLineOfConfigFile('tsconfig.build.json', {}, ts.sys);
const program = ts.createProgram(fileNames, options);
const faults = [...program.emit().diagnostics, ...ts.getPreEmitDiagnostics(program)];
if (faults.length > 0) {
  console.error(ts.formatDiagnostics(faults, ts.createCompilerHost(options)));
  process.exitCode = 1;
}

await bundleScripts(fileNames.map((file) => path.resolve(file)));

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

await bundleDependencies(dragLibrary, 'dist/THIRD-PARTY-LICENSES.md', ownAttributes);
