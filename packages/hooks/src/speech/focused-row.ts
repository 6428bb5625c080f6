import type { ViewController } from '../view/controller.ts';

/** The attributes that hold a row's states. */
export const STATE_ATTRIBUTES = ['aria-expanded', 'aria-selected', 'aria-busy', 'data-checked', 'data-mixed'];

export const kindOf = (node: Node | null) => (node as HTMLElement | null)?.dataset?.kind;

export const levelOf = (row: Element | null | undefined) => Number(row?.getAttribute('aria-level') ?? 0);

/** The row that has or holds the focus, with its states as the keys of their messages. */
export function readFocusedRow(view: ViewController) {
  const focused = (view.scroller.body?.getRootNode() as Document | undefined)?.activeElement ?? null;
  const row = view.rowAround(focused)?.element;
  if (!focused || !row) return undefined;

  const [expanded, selected, busy, checked, mixed] = STATE_ATTRIBUTES.map((name) => row.getAttribute(name));
  const hasBox =
    row.hasAttribute('aria-checked') || row.querySelector('[data-part="checkbox"][aria-checked]');
  const check = mixed !== null ? 'mixed' : checked !== null ? 'checked' : 'unchecked';
  return {
    focused,
    row,
    isBusy: busy !== null,
    opening: expanded ? (expanded === 'true' ? 'expanded' : 'collapsed') : undefined,
    selection: hasBox ? check : selected ? (selected === 'true' ? 'selected' : 'unselected') : undefined,
  } as const;
}

export type FocusedRow = NonNullable<ReturnType<typeof readFocusedRow>>;

/** What has happened while the focus stayed on one element. */
export interface RowChange {
  now: FocusedRow;
  /** The new states, where they have changed. */
  opening: FocusedRow['opening'];
  selection: FocusedRow['selection'];
  /** The kinds of the rows that were removed. */
  removed: string[];
}
