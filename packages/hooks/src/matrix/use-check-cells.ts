import { useCallback, useMemo, useState, type HTMLAttributes, type SyntheticEvent } from 'react';
import { matrixMessages } from '../../../core/src/interface/messages.ts';
import type { MatrixStore } from '../../../core/src/interface/store.ts';
import type { Id } from '../../../core/src/interface/tree.ts';
import type { TreeFault } from '../field/field-value.ts';
import { useLocale } from '../locale/locale-context.ts';
import { useLayoutEffect } from '../state/use-layout-effect.ts';
import { cellsOf, focusCell, showCell } from '../table/cells.ts';
import type { TreeTableView } from '../table/table-view.ts';
import type { ViewController } from '../view/controller.ts';
import { focusedElementNear } from '../view/elements.ts';
import { controllerOf } from '../view/use-tree-view.ts';
import { describeCheckCell, faultsByCheck } from './check-cell.ts';
import { createCellReader, type CheckCellOf } from './check-grid.ts';
import { withSelectAll } from './check-headings.ts';
import { asMatrixState, type MatrixInternals } from './matrix-state.ts';

/** Moves the focus from a row to its cell of the check at fault. The table keeps it in that column from then on. */
function focusWantedCell(store: MatrixStore, view: ViewController): void {
  const { body, viewport } = view.scroller;
  if (store.checkToFocus === undefined || !body) return;
  const row = view.rowAround(focusedElementNear(body))?.element;
  if (!row) return;
  const cell = cellsOf(row).find(({ dataset }) => dataset.column === store.checkToFocus);
  store.checkToFocus = undefined;
  if (!cell) return;
  focusCell(cell);
  showCell(viewport, cell);
}

/**
 * Gives a table the cells of a matrix: what each shows, its click and its Space key, and each column's select-all.
 * Without a matrix, the table stays as it is.
 */
export function useCheckCells(
  table: TreeTableView,
  inside: MatrixInternals | undefined,
  issues: readonly TreeFault[],
): TreeTableView {
  const { state: treeState, grid: plainGrid, treeProps: plainProps, columnActions, isDisabled } = table;
  const matrix = inside?.matrix;
  const view = controllerOf(table);
  const { t } = useLocale(matrixMessages);
  const setting = useMemo(() => ({ faults: faultsByCheck(issues), isDisabled, t }), [issues, isDisabled, t]);
  /** The cell that Space last toggled. Screen readers do not say a changed description, so a live region does. */
  const [toggled, setToggled] = useState<{ id: Id; check: string }>();
  useLayoutEffect(() => {
    if (inside) focusWantedCell(inside.store, view);
  });

  const cellOf = useCallback<CheckCellOf>(
    (id, check, known) => {
      const column = matrix?.columns.get(check);
      const entry = column && matrix?.tree.index.find(id);
      return matrix && entry && describeCheckCell(matrix, column, entry, setting, known);
    },
    [matrix, setting],
  );
  const readCells = useMemo(() => createCellReader(plainGrid), [plainGrid]);
  const grid = useMemo<TreeTableView['grid']>(
    () => ({ ...plainGrid, cellsOf: (item) => readCells(item, cellOf) }),
    [plainGrid, readCells, cellOf],
  );
  const state = useMemo(() => inside && asMatrixState(treeState, inside), [treeState, inside]);
  if (!inside || !state) return table;

  /** Toggles the check's cell that an event happened in. Gives `undefined` if it happened anywhere else. */
  const toggleCellOf = ({ target, defaultPrevented }: SyntheticEvent) => {
    const hit = defaultPrevented || isDisabled ? undefined : view.rowAround(target);
    if (hit?.row.kind !== 'node') return undefined;
    const element = cellsOf(hit.element).find((cell) => cell.contains(target as Node));
    const check = element?.dataset.column;
    if (!element || check === undefined || !inside.matrix.columns.has(check)) return undefined;

    const { id } = hit.row;
    const box = cellOf(id, check)?.boxProps;
    focusCell(element);
    if (box && !box['aria-disabled']) inside.store.request({ ids: [id], check, to: 'toggle' });
    return { id, check };
  };

  const treeProps: HTMLAttributes<HTMLElement> = {
    ...plainProps,
    onClick(event) {
      if (!toggleCellOf(event)) plainProps.onClick?.(event);
    },
    onKeyDown(event) {
      const cell = event.key === ' ' && !event.altKey ? toggleCellOf(event) : undefined;
      if (!cell) return plainProps.onKeyDown?.(event);
      event.preventDefault();
      setToggled(cell);
    },
    onBlur(event) {
      plainProps.onBlur?.(event);
      setToggled(undefined);
    },
  };

  const toggledText = toggled && cellOf(toggled.id, toggled.check)?.text;
  return {
    ...table,
    state,
    grid,
    treeProps,
    columnActions: { ...columnActions, announcement: toggledText ?? columnActions.announcement },
    getHeaderRows: (isCopy) =>
      table.getHeaderRows(isCopy).map((row) => ({
        ...row,
        cells: row.cells.map((cell) => withSelectAll(cell, inside, setting)),
      })),
  };
}
