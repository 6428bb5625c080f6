import type { ViewController } from '../view/controller.ts';
import { focusedElementNear } from '../view/elements.ts';

/** The attributes that hold a row's states. */
export const STATE_ATTRIBUTES = ['aria-expanded', 'aria-selected', 'aria-busy', 'data-checked', 'data-mixed'];

export const kindOf = (node: Node | null) => (node as HTMLElement | null)?.dataset?.kind;

export const levelOf = (row: Element | null | undefined) => Number(row?.getAttribute('aria-level') ?? 0);

/** The row that has or holds the focus. Its states are the keys of their messages. */
export interface FocusedRow {
  /** The row, or a cell or a control in it. */
  focused: Element;
  row: HTMLElement;
  isBusy: boolean;
  opening: 'expanded' | 'collapsed' | undefined;
  selection: 'checked' | 'unchecked' | 'mixed' | 'selected' | 'unselected' | undefined;
}

function openingOf(row: Element): FocusedRow['opening'] {
  if (!row.hasAttribute('aria-expanded')) return undefined;
  return row.getAttribute('aria-expanded') === 'true' ? 'expanded' : 'collapsed';
}

function selectionOf(row: Element): FocusedRow['selection'] {
  const hasBox =
    row.hasAttribute('aria-checked') || row.querySelector('[data-part="checkbox"][aria-checked]');
  if (hasBox) {
    if (row.hasAttribute('data-mixed')) return 'mixed';
    return row.hasAttribute('data-checked') ? 'checked' : 'unchecked';
  }
  if (!row.hasAttribute('aria-selected')) return undefined;
  return row.getAttribute('aria-selected') === 'true' ? 'selected' : 'unselected';
}

export function readFocusedRow(view: ViewController): FocusedRow | undefined {
  const { body } = view.scroller;
  const focused = body && focusedElementNear(body);
  const row = view.rowAround(focused)?.element;
  if (!focused || !row) return undefined;
  const isBusy = row.hasAttribute('aria-busy');
  return { focused, row, isBusy, opening: openingOf(row), selection: selectionOf(row) };
}

/** What has happened while the focus stayed on one element. */
export interface RowChange {
  now: FocusedRow;
  /** The new states, where they have changed. */
  opening: FocusedRow['opening'];
  selection: FocusedRow['selection'];
  /** The kinds of the rows that were removed. */
  removed: string[];
}
