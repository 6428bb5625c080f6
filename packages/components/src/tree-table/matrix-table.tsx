import { useMemo, type ForwardedRef } from 'react';
import type { MatrixIssue } from '../../../core/src/interface/store.ts';
import { bindingOf, faultsOf } from '../../../hooks/src/interface/field.ts';
import type { HeaderCell } from '../../../hooks/src/interface/tables.ts';
import {
  asMatrixState,
  flag,
  useCheckCells,
  useMatrixForm,
  withCheckColumns,
  type MatrixInternals,
} from '../../../hooks/src/interface/view.ts';
import { AllBox } from '../frame/all-box.tsx';
import { TableFrame } from '../table/table-frame.tsx';
import type { TableProps } from '../table/table-props.ts';
import { TableRow } from '../table/table-row.tsx';
import { useTable, type Grid, type Table } from '../table/use-table.ts';
import { createMatrixCells } from './matrix-cells.tsx';

interface Props {
  props: TableProps;
  inside: MatrixInternals;
  rootRef: ForwardedRef<HTMLDivElement>;
}

/** A `TreeTable` whose state is a matrix: it has a column for each check, and submits them all. */
export function MatrixTable({ props, inside, rootRef }: Props) {
  const { state, error, name, form, required } = props;
  const { checks } = inside.matrix;
  const columns = useMemo(() => withCheckColumns(props.columns, checks), [props.columns, checks]);
  const binding = bindingOf(state);
  const native = useMatrixForm(inside, {
    name: name ?? binding?.name,
    form,
    required,
    isBound: Boolean(binding),
  });

  const own = binding ? (state as unknown as { issues: readonly MatrixIssue[] }).issues : native.issues;
  const issues = useMemo(() => {
    const given = faultsOf(error);
    return (given.length ? given : own) as readonly MatrixIssue[];
  }, [error, own]);

  // The tree itself selects nothing, so it has nothing to submit, require or count.
  const ofTree = {
    ...props,
    columns,
    error: issues,
    name: undefined,
    required: false,
    showCount: false,
    'aria-required': required || props['aria-required'],
  };
  const table = useTable(ofTree);
  const { treeProps, cellOf, headingOf, announcement } = useCheckCells(inside, table, issues);

  const readCells = useMemo(() => createMatrixCells(table.grid), [table.grid]);
  const grid: Grid = useMemo(
    () => ({ ...table.grid, cellsOf: (item) => readCells(item, cellOf) }),
    [table.grid, readCells, cellOf],
  );

  const { control, columnActions } = table;
  const shown: Table = {
    ...table,
    treeProps,
    state: asMatrixState(table.state, inside),
    control: { ...control, inputs: native.inputs, messageKey: control.messageKey + native.refusals },
    columnActions: { ...columnActions, announcement: announcement ?? columnActions.announcement },
    getHeaderRows: () =>
      table.getHeaderRows().map((row) => ({
        ...row,
        cells: row.cells.map((cell) => {
          const heading = cell.column && headingOf(cell.column.id);
          return heading
            ? { ...cell, props: { ...cell.props, 'data-check': '', 'data-invalid': flag(heading.isInvalid) } }
            : cell;
        }),
      })),
  };
  const boxOf = ({ column }: HeaderCell) => {
    const heading = props.showSelectAll !== false && column && headingOf(column.id);
    return heading && <AllBox {...heading} tabIndex={-1} />;
  };

  return (
    <TableFrame kind="tree-table" props={ofTree} table={shown} rootRef={rootRef} boxOf={boxOf}>
      {table.items.map((item) => (
        <TableRow key={item.key} item={item} grid={grid} />
      ))}
    </TableFrame>
  );
}
