import { createTreeStore, fromPaths, type PathNode } from 'espalier/core';
import { expectTypeOf } from 'vitest';

declare const products: { id: number; path: string; stock: number }[];
declare const sheet: Record<string, string>[];
declare const tiers: { code: number; top: string; below: string | null }[];

expectTypeOf(fromPaths(['a/b'])).toEqualTypeOf<PathNode[]>();
expectTypeOf(fromPaths([['a', 'b']])).toEqualTypeOf<PathNode[]>();
expectTypeOf(fromPaths(JSON.parse('[]'))).toEqualTypeOf<PathNode[]>();
expectTypeOf(Promise.resolve(['a']).then(fromPaths)).toEqualTypeOf<Promise<PathNode[]>>();

// A branch that no row lists has its path as id, and none of the fields.
const tree = createTreeStore({ data: fromPaths(products), selectionMode: 'checkbox' });
expectTypeOf(tree.value).items.toEqualTypeOf<string | number>();
expectTypeOf(tree.getNode(1)!.stock).toEqualTypeOf<number | undefined>();

expectTypeOf(fromPaths(tiers, { getPath: (row) => [row.top, row.below] })[0]!.id).toEqualTypeOf<string>();
expectTypeOf(fromPaths(tiers, { getPath: (row) => row.top, getId: (row) => row.code })[0]!.id).toEqualTypeOf<
  string | number
>();
const fromSheet = createTreeStore({ data: fromPaths(sheet, { getPath: (row) => [row.a, row.b] }) });
expectTypeOf(fromSheet.getNode('a')!.children![0]!.label).toEqualTypeOf<string>();

// @ts-expect-error These rows have no `path`, so they need `getPath`.
fromPaths(tiers);
