import {
  GroupedTable,
  isRowGroup,
  toCsv,
  TreeTable,
  useRowGroups,
  useTreeState,
  type Column,
} from 'espalier';
import { useTreeField } from 'espalier/form';
import { useForm } from 'react-hook-form';
import { expectTypeOf } from 'vitest';
import { files, salesOf, type FileNode, type Sale } from './testing/samples.ts';

const rows = salesOf(3);
const columns: Column<Sale>[] = [{ id: 'name' }];

export function Inferred() {
  const tree = useTreeState({ data: files });
  const groups = useRowGroups({ rows, groupBy: ['region', (sale) => sale.crates > 5, { by: 'channel' }] });
  const table = useTreeState({
    ...groups,
    selectionMode: 'checkbox',
    onActivate: (node) => void (isRowGroup(node) || expectTypeOf(node).toEqualTypeOf<Sale>()),
  });
  expectTypeOf(table.value).toEqualTypeOf<number[]>();
  table.collapse(groups.groupId('North'));
  toCsv(table, columns);

  const { control } = useForm<{ lots: string[] }>();
  const field = useTreeField({
    ...useRowGroups({ rows, getId: (sale) => sale.name }),
    control,
    name: 'lots',
  });
  expectTypeOf(field.value).toEqualTypeOf<string[]>();

  // @ts-expect-error A sale has no such field.
  useRowGroups({ rows, groupBy: ['country'] });

  return (
    <>
      <TreeTable
        state={tree}
        label=""
        columns={[{ id: 'size', value: (node) => expectTypeOf(node).toEqualTypeOf<FileNode>() }]}
      />
      <GroupedTable
        state={field}
        label=""
        columns={[{ id: 'name', value: (sale) => expectTypeOf(sale).toEqualTypeOf<Sale>() }]}
      />
      {/* @ts-expect-error These are not the columns of files. */}
      <TreeTable state={tree} label="" columns={columns} />
    </>
  );
}
