import { expect, test } from 'vitest';
import { inlineStyles } from './inline-styles.mjs';
import { licenceOf, noticesOf } from './licences.mjs';
import { lowerStyles } from './lower-styles.mjs';

test('the notices hold the copyright and the whole text of the Apache licence', () => {
  const notices = noticesOf([licenceOf('node_modules/@atlaskit/pragmatic-drag-and-drop')], 'Bundled.');
  expect(notices).toMatch(
    /Copyright \d+ Atlassian[^]*```text\n[^]*4\. Redistribution[^]*END OF TERMS AND CONDITIONS/,
  );
});

test('the stylesheet loses its nesting and gains prefixes, and keeps its direction and colours', () => {
  const css = lowerStyles(inlineStyles('packages/components/src/styles.css'));
  expect(css).not.toMatch(/&|:lang\(|--lightningcss/);
  expect(css).toContain('-webkit-user-select: none');
  expect(css).toMatch(/--espalier-text: color-mix\(in oklab, CanvasText/i);
});

// All parts share one attribute, so with such a rule Chromium restyles a whole view whenever a row or an input comes or goes.
test('no selector looks at siblings', () => {
  const css = lowerStyles(inlineStyles('packages/components/src/styles.css'));
  expect(css.match(/^.* [+~] .*[{,]$/gm)?.filter((line) => !line.includes('var(')) ?? []).toEqual([]);
});
