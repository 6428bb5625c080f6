import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { expect, it } from 'vitest';
import { createTreeStore } from '../index.ts';

setFlagsFromString('--expose-gc');
const collect = runInNewContext('gc');

it('keeps no earlier version of the data alive', async () => {
  const tree = createTreeStore({ selectionMode: 'checkbox', defaultExpanded: 'all', defaultFilter: 'a' });
  const versions = Array.from({ length: 20 }, (_, at) => {
    const data = [{ id: 'a', children: [{ id: `a${at}` }, { id: 'b' }] }];
    tree.setOptions({ data, getLabel: (node) => node.id, sort: [{ id: 'label', direction: 'desc' }] });
    tree.select(tree.getRow(1).id);
    tree.deselect('a');
    return new WeakRef(data[0]);
  });
  await new Promise((resolve) => setTimeout(resolve));
  collect();
  expect(versions.slice(0, -3).filter((version) => version.deref())).toEqual([]);
});
