// Nothing here runs: `tsc` checks that node, id and value types are inferred with no casts.
import { expectTypeOf } from 'vitest';
import { createTreeStore, remoteTree, treeSchema, validateSelection } from '../index.ts';
import type { Exceptions, RemoteNode, TreeIssue } from '../index.ts';

interface Food {
  id: number;
  label: string;
  children?: Food[];
}
interface Folder {
  path: string;
  name: string;
  entries?: Folder[];
}
declare const foods: Food[];
declare const folders: readonly Folder[];
declare function fetchFoods(id: number | undefined, signal: AbortSignal): Promise<Food[]>;

const plain = createTreeStore({
  data: foods,
  selectionMode: 'checkbox',
  defaultValue: [],
  onValueChange(value, { node, added }) {
    expectTypeOf(value).toEqualTypeOf<number[]>();
    expectTypeOf(added).toEqualTypeOf<number[]>();
    expectTypeOf(node).toEqualTypeOf<Food | undefined>();
  },
  onDataChange: (data) => expectTypeOf(data).toEqualTypeOf<Food[]>(),
});
expectTypeOf(plain.getNode(1)).toEqualTypeOf<Food | undefined>();
// @ts-expect-error The ids are numbers.
plain.select('1');
// @ts-expect-error A single choice is no list.
createTreeStore({ data: foods, selectionMode: 'single', value: [1] });

expectTypeOf(createTreeStore({ data: foods, selectionMode: 'single' }).value).toEqualTypeOf<number | null>();
expectTypeOf(
  createTreeStore({ data: foods, selectionMode: 'checkbox', valueMode: 'exceptions' }).value,
).toEqualTypeOf<Exceptions<number>>();

const custom = createTreeStore({
  data: folders,
  getId: (folder) => folder.path,
  getLabel: (folder) => folder.name,
  getChildren: (folder) => folder.entries,
  withLabel: (folder, name) => ({ ...folder, name }),
  selectionMode: 'multiple',
  onValueChange: (value) => expectTypeOf(value).toEqualTypeOf<string[]>(),
});
expectTypeOf(custom.getPath('/')).toEqualTypeOf<Folder[]>();

const literal = createTreeStore({
  data: [{ id: 'a', label: 'A', children: [{ id: 'b', label: 'B' }] }],
  selectionMode: 'checkbox',
});
expectTypeOf(literal.value).toEqualTypeOf<string[]>();

const remote = createTreeStore({ ...remoteTree('/api'), selectionMode: 'checkbox' });
expectTypeOf(remote.getNode('a')).toEqualTypeOf<RemoteNode | undefined>();
const remoteWithData = createTreeStore({ data: [], ...remoteTree('/api') });
expectTypeOf(remoteWithData.getNode('a')).toEqualTypeOf<RemoteNode | undefined>();

const inline = createTreeStore({
  data: foods,
  loadChildren: (node, { signal }) => fetchFoods(node?.id, signal),
  selectionMode: 'checkbox',
});
expectTypeOf(inline.value).toEqualTypeOf<number[]>();
const rootless = createTreeStore({
  loadChildren: (node: Food | null, { signal }) => fetchFoods(node?.id, signal),
  selectionMode: 'checkbox',
});
expectTypeOf(rootless.value).toEqualTypeOf<number[]>();

expectTypeOf(validateSelection({ data: foods, value: [1], rules: { max: 1 } })).toEqualTypeOf<
  TreeIssue<number>[]
>();
const schema = treeSchema({ data: foods, rules: { validate: (value) => value.includes(1) } });
expectTypeOf(schema['~standard'].types?.output).toEqualTypeOf<number[] | undefined>();
