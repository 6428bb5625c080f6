// Compiles every ts and tsx sample of the pages named (default: all), each as a module of its own.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { compileSamples } from './compile-samples.mjs';

const allPages = ['README.md', ...readdirSync('docs', { recursive: true }).map((page) => `docs/${page}`)];
const pages = process.argv.length > 2 ? process.argv.slice(2) : allPages.filter(existsSync);
const fence = /^([ >]*)(`{3,})(tsx?|typescript)\b.*\n([^]*?)^\1\2/gm;

// A recipe that is a whole file of a test app is compiled there, beside the library that it is for.
const appFiles = new Set(
  readdirSync('scripts/e2e/apps/files', { recursive: true })
    .filter((file) => /\.tsx?$/.test(file))
    .map((file) => readFileSync(`scripts/e2e/apps/files/${file}`, 'utf8')),
);

const samples = new Map();
for (const page of pages.filter((name) => name.endsWith('.md'))) {
  const text = readFileSync(page, 'utf8');
  for (const { 1: margin, 3: language, 4: code, index } of text.matchAll(fence)) {
    if (appFiles.has(code)) continue;
    const line = text.slice(0, index).split('\n').length;
    const file = path
      .resolve(`${page}.${line}.${language === 'tsx' ? 'tsx' : 'ts'}`)
      .replaceAll(path.sep, '/');
    samples.set(file, { page, line, code: code.replace(new RegExp(`^${margin}`, 'gm'), '') });
  }
}

const faultsOf = compileSamples(samples, { moduleDetection: 'force' });
let failed = 0;
for (const [file, { page, line }] of samples) {
  const faults = faultsOf(file);
  if (faults.length > 0) failed++;
  for (const fault of faults) console.error(`${page}:${line + 1 + fault.line}: ${fault.message}`);
}

console.log(`${samples.size - failed} of ${samples.size} samples compile.`);
if (failed > 0 || samples.size === 0) process.exitCode = 1;
