import { useMemo, useState, type HTMLAttributes, type SyntheticEvent } from 'react';
import { matrixMessages } from '../../../core/src/interface/messages.ts';
import {
  boxStateOf,
  headerOf,
  type MatrixIssue,
  type MatrixStore,
} from '../../../core/src/interface/store.ts';
import { TOP, type Id } from '../../../core/src/interface/tree.ts';
import { useLocale } from '../locale/locale-context.ts';
import { useLayoutEffect } from '../state/use-layout-effect.ts';
import { cellsOf, focusCell, showCell } from '../table/cells.ts';
import type { ViewController } from '../view/controller.ts';
import { focusedElementNear } from '../view/elements.ts';
import { controllerOf, type TreeView } from '../view/use-tree-view.ts';
import { describeCheckCell, faultsByCheck, type CheckCell } from './check-cell.ts';
import type { MatrixInternals } from './matrix-state.ts';

/** Moves the focus from a row to its cell of the check at fault. The table keeps it in that column from then on. */
function focusWantedCell(store: MatrixStore, view: ViewController): void {
  const { body, viewport } = view.scroller;
  const row = store.checkToFocus !== undefined && body && view.rowAround(focusedElementNear(body))?.element;
  if (!row) return;
  const cell = cellsOf(row).find(({ dataset }) => dataset.column === store.checkToFocus);
  store.checkToFocus = undefined;
  if (!cell) return;
  focusCell(cell);
  showCell(viewport, cell);
}

/** Gives a table the cells of a matrix: what each shows, its click and its Space key, and each column's select-all. */
export function useCheckCells(
  { store, matrix }: MatrixInternals,
  table: Pick<TreeView, 'treeProps' | 'isDisabled'>,
  issues: readonly Partial<MatrixIssue>[],
) {
  const { treeProps: base, isDisabled } = table;
  const view = controllerOf(table);
  const { t } = useLocale(matrixMessages);
  const faults = useMemo(() => faultsByCheck(issues), [issues]);
  /** The cell that Space last toggled. Screen readers do not say a changed description, so a live region does. */
  const [toggled, setToggled] = useState<{ id: Id; check: string }>();
  useLayoutEffect(() => focusWantedCell(store, view));

  const cellOf = useMemo(
    () => (id: Id, check: string, known?: CheckCell) => {
      const column = matrix.columns.get(check);
      const entry = column && matrix.tree.index.find(id);
      return entry && describeCheckCell(matrix, column, entry, { faults, isDisabled, t }, known);
    },
    [matrix, faults, isDisabled, t],
  );

  /** Toggles the check's cell that an event happened in. Gives `undefined` if it happened anywhere else. */
  function toggleCellOf({ target, defaultPrevented }: SyntheticEvent) {
    const hit = defaultPrevented || isDisabled ? undefined : view.rowAround(target);
    const element = hit && cellsOf(hit.element).find((it) => it.contains(target as Node));
    const check = element?.dataset.column;
    if (hit?.row.kind !== 'node' || check === undefined || !matrix.columns.has(check)) return undefined;
    const { id } = hit.row;
    const box = cellOf(id, check)?.boxProps;
    focusCell(element!);
    if (box && !box['aria-disabled']) store.request({ ids: [id], check, to: 'toggle' });
    return { id, check };
  }

  const treeProps: HTMLAttributes<HTMLElement> = {
    ...base,
    onClick: (event) => void (toggleCellOf(event) ?? base.onClick?.(event)),
    onKeyDown(event) {
      const cell = event.key === ' ' && !event.altKey && toggleCellOf(event);
      if (!cell) return base.onKeyDown?.(event);
      event.preventDefault();
      setToggled(cell);
    },
    onBlur(event) {
      base.onBlur?.(event);
      setToggled(undefined);
    },
  };

  /** What stands in the header of a check's column. */
  function headingOf(check: string) {
    const column = matrix.columns.get(check);
    if (!column) return undefined;
    const state = boxStateOf(column, TOP);
    const { rows, settings } = matrix.tree;
    return {
      label: t('matrixCell', { row: t('selectAll'), column: headerOf(column.check) }),
      checkState: state || (column.model.unloadedIds().length > 0 && ('mixed' as const)),
      canToggle: state !== undefined && rows.count > 0 && !settings.isFrozen && !isDisabled,
      isInvalid: faults.has(check),
      toggle: () => store.request({ check, to: 'toggle' }),
    };
  }

  return { treeProps, cellOf, headingOf, announcement: toggled && cellOf(toggled.id, toggled.check)?.text };
}
