import { headerOf } from '../../../core/src/interface/store.ts';
import { TOP } from '../../../core/src/interface/tree.ts';
import type { HeaderCell } from '../table/header-rows.ts';
import { flag } from '../view/attributes.ts';
import type { CellSetting } from './check-cell.ts';
import type { MatrixInternals } from './matrix-state.ts';

/** Gives the heading of a check's column its select-all box. Any other heading stays as it is. */
export function withSelectAll(
  cell: HeaderCell,
  { store, matrix }: MatrixInternals,
  { faults, isDisabled, t }: CellSetting,
): HeaderCell {
  const column = cell.column && matrix.columns.get(cell.column.id);
  if (!column) return cell;
  const { rows, settings } = matrix.tree;
  const { check, selection } = column;
  const state = column.boxStateOf(TOP);
  const mayHaveUnloadedChecks = selection.unloadedIds.length > 0;

  return {
    ...cell,
    props: { ...cell.props, 'data-check': '', 'data-invalid': flag(faults.has(check.id)) },
    selectAll: {
      label: t('matrixCell', { row: t('selectAll'), column: headerOf(check) }),
      checkState: state || (mayHaveUnloadedChecks ? 'mixed' : false),
      canToggle: state !== undefined && rows.count > 0 && !settings.isFrozen && !isDisabled,
      toggle: () => store.request({ check: check.id, to: 'toggle' }),
    },
  };
}
