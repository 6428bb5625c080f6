import type { NodeRow, Settings, TreeRow } from '../../../core/src/interface/model.ts';
import type { Id } from '../../../core/src/interface/tree.ts';
import type { ViewController } from './controller.ts';

/** What a click and a key have in common. */
export interface Modifiers {
  shiftKey: boolean;
  ctrlKey: boolean;
  metaKey: boolean;
}

export function selectsMany({ selectionMode }: Settings): boolean {
  return selectionMode === 'multiple' || selectionMode === 'checkbox';
}

/** Whether a label is for going somewhere, rather than for checking. */
function navigates({ onActivate, getHref }: Settings): boolean {
  return Boolean(onActivate ?? getHref);
}

function tracksCurrent(settings: Settings): boolean {
  const { currentId, defaultCurrentId, onCurrentChange, expandOnActivate } = settings;
  return (
    navigates(settings) ||
    [currentId, defaultCurrentId, onCurrentChange, expandOnActivate].some((it) => it !== undefined)
  );
}

/** Toggles one row's check. `reachesThrough` is for the box of a branch that cannot be selected itself. */
export function toggleCheck(view: ViewController, row: NodeRow, { reachesThrough = false } = {}): void {
  if (!row.isDisabled) view.rangeStart = row.id;
  view.engine.selecting.request({ id: row.id, to: 'toggle', reachesThrough });
}

function selectAlone(view: ViewController, row: NodeRow): void {
  if (!row.isDisabled) view.rangeStart = row.id;
  view.engine.selecting.request({ id: row.id, to: true, replaces: true });
}

export function selectRange(view: ViewController, from: Id, to: Id, { replaces = false } = {}): void {
  view.engine.selecting.request({ id: null, to: true, range: [from, to], replaces, reason: 'range' });
}

/** Selects from the row last selected to this one. Returns `false` if that row is hidden, or this one disabled. */
export function extendSelection(view: ViewController, row: NodeRow, { replaces = false } = {}): boolean {
  const { index, rows, settings } = view.model;
  const start = view.rangeStart === undefined ? undefined : index.find(view.rangeStart);
  if (!start || row.isDisabled || !selectsMany(settings) || rows.indexOf(start) < 0) return false;
  selectRange(view, start.id, row.id, { replaces });
  return true;
}

/** What a click on the label does, and Enter. Returns `false` if it was for navigating, and that was refused. */
export function press(
  view: ViewController,
  row: TreeRow,
  { shiftKey, ctrlKey, metaKey }: Modifiers,
): boolean {
  const { navigating, expanding, loading } = view.engine;
  if (row.kind !== 'node') {
    loading.loadMore(row.parentId);
    return true;
  }

  const { settings } = view.model;
  const { selectionMode } = settings;
  const isAdding = ctrlKey || metaKey;
  const selects = row.isSelectable && !(selectionMode === 'checkbox' && navigates(settings));
  if (selects) {
    const replaces = selectionMode === 'multiple' && !isAdding;
    if (shiftKey && extendSelection(view, row, { replaces })) return true;
    if (selectionMode === 'checkbox' || isAdding) toggleCheck(view, row);
    else selectAlone(view, row);
    if (isAdding) return true;
  }

  if (tracksCurrent(settings)) return navigating.activate(row.id);
  // A branch that can be neither selected nor navigated to has one thing left to do.
  if (!selects && row.isBranch) expanding.toggle(row.id);
  return true;
}
