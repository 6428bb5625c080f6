import type { Engine } from '../../../core/src/interface/store.ts';
import type { Id } from '../../../core/src/interface/tree.ts';
import { showCell } from '../../../hooks/src/interface/tables.ts';

/** Keeps track of the inputs that are mounted, and focuses one whose row may have yet to be rendered. */
export function createCellInputs() {
  const rows = new Map<Id, Map<string, HTMLElement>>();
  let wanted: { id: Id; key: string } | undefined;

  function focusWanted(): void {
    const inputs = wanted && rows.get(wanted.id);
    if (!inputs) return;
    // With its column hidden, the row's first input has to do.
    const input = inputs.get(wanted!.key) ?? [...inputs.values()][0]!;
    wanted = undefined;
    input.focus();
    const cell = input.closest?.<HTMLElement>('[aria-colindex]');
    if (cell) showCell(cell.closest('[data-part="viewport"]'), cell);
  }

  return {
    refOf: (id: Id, key: string) => (input: HTMLElement | null) => {
      const inputs = rows.get(id) ?? new Map<string, HTMLElement>();
      if (input) inputs.set(key, input);
      else inputs.delete(key);
      if (inputs.size) rows.set(id, inputs);
      else rows.delete(id);
      // The view must have taken in this render before it hears of the focus.
      if (input && wanted?.id === id) queueMicrotask(focusWanted);
    },
    focus({ expanding, views }: Engine, id: Id, key: string): void {
      wanted = { id, key };
      expanding.uncover(id);
      for (const view of views) view.scrollTo(id);
      focusWanted();
    },
    /** Gives up on an input that never came, so that it cannot take the focus later. */
    forget(): void {
      wanted = undefined;
    },
  };
}

/** What a change handler was given: an input's event, or the value itself. A blank number is `null`. */
export function valueOfChange(change: unknown): unknown {
  if (typeof change !== 'object' || change === null || !('preventDefault' in change && 'target' in change))
    return change;
  const input = change.target as HTMLInputElement;
  if (input.type === 'checkbox') return input.checked;
  if (input.type === 'number' || input.type === 'range')
    return input.value === '' ? null : Number(input.value);
  return input.value;
}
