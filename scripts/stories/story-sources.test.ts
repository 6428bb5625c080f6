import path from 'node:path';
import { expect, test } from 'vitest';
import { fillSource } from './fill-source.mjs';
import { storySources } from './story-sources.mjs';

const text = `import { Tree, useTreeState } from 'espalier';
import { expect } from 'storybook/test';
import { files } from './stories/files.ts';

const unused = 1;
export default { args: { label: 'Files', guides: false, readOnly: false, style: { width: 300 } } };
export const First = {
  render({ readOnly, ...props }) {
    return <Tree {...props} state={useTreeState({ data: files, readOnly })} height={200} />;
  },
  play: () => expect(unused),
};`;

test("a story's source holds its data and its present args, and nothing of Storybook", async () => {
  const { First } = await storySources(path.resolve('packages/components/src/tree/sample.stories.tsx'), text);
  const code = fillSource(First, {
    ...First.args,
    label: 'Say "hi"',
    readOnly: true,
    searchable: true,
    height: 5,
  });
  expect(code).toMatch(/const files\b[^]*const readOnly = true;/);
  expect(code.replace(/\s+/g, ' ')).toContain(
    `<Tree label={'Say "hi"'} searchable style={{ width: 300 }} state=`,
  );
  expect(code).not.toMatch(/storybook|unused|guides|height=\{5|from '\./);
});
