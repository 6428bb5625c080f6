import { readFileSync } from 'node:fs';
import path from 'node:path';

const importRule = /^@import ['"]([^'"]+)['"](?: layer\(([\w.-]+)\))?;/gm;

/** The stylesheet with each `@import` replaced by the file's own text, inside the layer that it names. */
export function inlineStyles(file) {
  const css = readFileSync(file, 'utf8').replace(importRule, (_rule, target, layer) => {
    const text = inlineStyles(path.resolve(path.dirname(file), target)).trimEnd();
    return layer ? `@layer ${layer} {\n${text.replace(/^(?=.)/gm, '  ')}\n}\n` : text;
  });

  const unread = css.match(/^\s*@import.*/m);
  if (unread)
    throw new Error(`${file}: write "${unread[0].trim()}" as @import './file.css' layer(espalier);`);
  return css;
}
