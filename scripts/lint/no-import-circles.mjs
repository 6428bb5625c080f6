import { importRule, importsOf, locate, resolveImport } from './imports.mjs';

/** An ESLint rule: no file may be reached again through its own imports, type imports included. */
export const noImportCircles = importRule((file, specifier) => {
  if (!specifier.startsWith('.')) return;
  const cameFrom = new Map([[resolveImport(file, specifier), undefined]]);
  for (const at of cameFrom.keys())
    for (const next of importsOf(at)) if (!cameFrom.has(next)) cameFrom.set(next, at);
  if (!cameFrom.has(file)) return;
  const circle = [];
  for (let at = file; at; at = cameFrom.get(at)) circle.unshift(locate(at));
  return `This import leads back here: ${circle.join(' > ')}.`;
});
