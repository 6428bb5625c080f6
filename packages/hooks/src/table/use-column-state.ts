import { useEffect, useInsertionEffect, useMemo, useRef } from 'react';
import type { Engine, SavedState } from '../../../core/src/interface/store.ts';
import { useLayoutEffect } from '../state/use-layout-effect.ts';
import { useControlled } from './use-controlled.ts';

/** The second argument of a column callback. */
export interface ColumnChangeDetails {
  /** What was done. */
  reason: 'resize' | 'move' | 'hide' | 'show' | 'reset' | 'restore';
  /** The column that was acted on, if there was just one. */
  columnId: string | undefined;
}

type Widths = Readonly<Record<string, number>>;

/** The widths, the order and the hidden columns as they stand. */
export interface ColumnChoices {
  widths: Widths;
  order: readonly string[];
  hidden: readonly string[];
}

/** What the user can change about the columns. */
export interface ColumnStateOptions {
  /** Widths in pixels by column id, if the app controls them. They win over each column's `width`. */
  columnWidths?: Widths | undefined;
  /** The widths at first, and after a reset. */
  defaultColumnWidths?: Widths | undefined;
  /** Called with the new widths. */
  onColumnWidthsChange?: ((widths: Widths, details: ColumnChangeDetails) => void) | undefined;
  /** Column ids from start to end, if the app controls them. A column that is not listed keeps its place. */
  columnOrder?: readonly string[] | undefined;
  /** The order at first, and after a reset. */
  defaultColumnOrder?: readonly string[] | undefined;
  /** Called with the new order. */
  onColumnOrderChange?: ((order: readonly string[], details: ColumnChangeDetails) => void) | undefined;
  /** The ids of the hidden columns, if the app controls them. */
  hiddenColumns?: readonly string[] | undefined;
  /** The hidden columns at first, and after a reset. */
  defaultHiddenColumns?: readonly string[] | undefined;
  /** Called with the ids of the columns that are now hidden. */
  onHiddenColumnsChange?: ((hidden: readonly string[], details: ColumnChangeDetails) => void) | undefined;
}

/** Holds the widths, the order and the hidden columns, and makes them a part of the tree's saved state. */
export function useColumnState({ saving }: Engine, options: ColumnStateOptions) {
  const widths = useControlled(
    options.columnWidths,
    options.defaultColumnWidths ?? {},
    options.onColumnWidthsChange,
  );
  const order = useControlled(
    options.columnOrder,
    options.defaultColumnOrder ?? [],
    options.onColumnOrderChange,
  );
  const hidden = useControlled(
    options.hiddenColumns,
    options.defaultHiddenColumns ?? [],
    options.onHiddenColumnsChange,
  );

  function replace(saved: SavedState['columns'], reason: 'reset' | 'restore'): void {
    const details = { reason, columnId: undefined };
    widths.set(saved?.widths ?? widths.initial, details);
    order.set(saved?.order ?? order.initial, details);
    hidden.set(saved?.hidden ?? hidden.initial, details);
  }

  function save(): SavedState['columns'] {
    const changed = Object.entries({ order, widths, hidden })
      .filter(([, { read, initial }]) => JSON.stringify(read()) !== JSON.stringify(initial))
      .map(([name, { read }]) => [name, read()]);
    return changed.length ? Object.fromEntries(changed) : undefined;
  }

  const latest = useRef({ save, replace });
  useInsertionEffect(() => {
    latest.current = { save, replace };
  });
  useLayoutEffect(
    () =>
      saving.own('columns', {
        save: () => latest.current.save(),
        restore: (saved) => latest.current.replace(saved, 'restore'),
      }),
    [saving],
  );

  // By way of text, they are the same object from render to render even if the app writes its arrays inline.
  const json = JSON.stringify({ widths: widths.value, order: order.value, hidden: hidden.value });
  const choices = useMemo(() => JSON.parse(json) as ColumnChoices, [json]);
  const lastJson = useRef(json);
  useEffect(() => {
    if (lastJson.current !== json) saving.touch();
    lastJson.current = json;
  }, [saving, json]);

  return { choices, widths, order, hidden, reset: () => replace(undefined, 'reset') };
}

export type ColumnState = ReturnType<typeof useColumnState>;
