import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';

/** A package's licence and notices. Throws if it has none to pass on, or one whose terms this build does not meet. */
export function licenceOf(folder) {
  const read = (file) => readFileSync(path.join(folder, file), 'utf8').trim();
  const { name, version, license } = JSON.parse(read('package.json'));
  const files = readdirSync(folder).filter((file) => /^(licen[cs]e|notice)/i.test(file));
  if (!['MIT', 'Apache-2.0'].includes(license) || files.length === 0) {
    throw new Error(
      `${name} cannot be bundled: its licence is ${license}, with ${files.length} files. Meet its terms in scripts/build/licences.mjs.`,
    );
  }
  return { title: `${name} ${version} (${license})`, license, text: files.sort().map(read).join('\n\n') };
}

/**
 * The notices of bundled packages.
 * Apache 2.0 asks for its whole text, which those packages only link to, and for the changes made.
 */
export function noticesOf(licences, changes) {
  const sections = licences.map(({ title, text }) => `## ${title}\n\n${text}\n`);
  if (licences.some(({ license }) => license === 'Apache-2.0')) {
    const text = readFileSync(new URL('Apache-2.0.txt', import.meta.url), 'utf8');
    sections.push(`## The Apache License, Version 2.0\n\n\`\`\`text${text}\`\`\`\n`);
  }
  return [`# Bundled packages\n\n${changes}\n`, ...sections].join('\n');
}
