// Compiles the source that each story shows, as a file of an app. `-- <part of a name>` prints those that match.
import path from 'node:path';
import ts from 'typescript';
import { compileSamples } from '../compile-samples.mjs';
import { fillSource } from './fill-source.mjs';
import { storyFiles, storySources } from './story-sources.mjs';

/** An app that pastes a story has these, and none of the project's files. */
const ALLOWED_IMPORT = /^(espalier|react|react-dom|react-hook-form)(\/|$)/;

const samples = new Map();
for (const file of storyFiles()) {
  for (const [name, source] of Object.entries(await storySources(file))) {
    const where = `${path.relative('.', file)} ${name}`;
    const code = fillSource(source, source.args);
    samples.set(path.resolve(`story-${samples.size}.tsx`).replaceAll(path.sep, '/'), { where, code });
    if (process.argv[2] && where.includes(process.argv[2])) console.log(`// ${where}\n${code}`);
  }
}

// As in a new Vite app, which also refuses unused names.
const faultsOf = compileSamples(samples, { types: ['vite/client'], noUnusedLocals: true });

let failed = 0;
for (const [file, { where, code }] of samples) {
  const faults = [
    ...ts
      .preProcessFile(code)
      .importedFiles.filter(({ fileName }) => !ALLOWED_IMPORT.test(fileName))
      .map(({ fileName }) => `It imports ${fileName}. Give the file that does so a *.stand-in.ts.`),
    ...faultsOf(file).map(({ line, message }) => `${message}\n    ${code.split('\n')[line].trim()}`),
  ];
  if (faults.length > 0) failed++;
  for (const fault of faults) console.error(`${where}: ${fault}`);
}

console.log(`${samples.size - failed} of ${samples.size} stories show source that compiles.`);
if (failed > 0 || samples.size === 0) process.exitCode = 1;
