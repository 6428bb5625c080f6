import { isRowGroup } from '../grouping/row-group.ts';
import type { Engine } from '../../entries/engine.ts';
import type { Model } from '../../model/model.ts';
import type { Entry, Id } from '../../tree/entry.ts';

export type Effect = 'move' | 'copy';

/** Nodes on their way somewhere: dragged, picked up by keyboard, cut or copied. */
export interface Payload {
  source: Engine;
  /** Top to bottom, and none inside another. */
  ids: ReadonlySet<Id>;
  nodes: readonly unknown[];
  /** What may be done with them. The first is done unless the user asks for the other. */
  effects: readonly Effect[];
}

/** What a tree lets be done with its nodes. One that is read-only can only give copies. */
export function effectsOf({ settings: { drag, disabled, readOnly } }: Model): Effect[] {
  if (!drag || disabled) return [];
  if (readOnly) return ['copy'];
  return drag.effect === 'either' ? ['move', 'copy'] : [drag.effect ?? 'move'];
}

export function isDraggable(model: Model, entry: Entry): boolean {
  const { drag, disabled } = model.settings;
  if (!drag || disabled || isRowGroup(entry.node) || model.isLocked(entry)) return false;
  return drag.canDrag ? Boolean(drag.canDrag(entry.node)) : true;
}

/**
 * The nodes that a gesture on one row is about: all visible selected rows if it is one of them, or else itself.
 * Checks are a form's value and not such a selection, so they never widen a gesture.
 */
export function subjectsOf(model: Model, entry: Entry, isAllowed: (entry: Entry) => boolean): Entry[] {
  if (!isAllowed(entry)) return [];
  const selected = new Set(model.settings.selectionMode === 'multiple' ? model.selection.lists.include : []);
  if (selected.size < 2 || !selected.has(entry.id)) return [entry];

  const subjects: Entry[] = [];
  /** The last subject, while the rows are still inside it. Those go along with it anyway. */
  let around: Entry | undefined;
  for (const row of model.rows.entries()) {
    if (around && row.level <= around.level) around = undefined;
    const isSelected = selected.delete(row.id);
    if (isSelected && !around && isAllowed(row)) {
      subjects.push(row);
      around = row;
    }
    if (!selected.size) break;
  }
  return subjects;
}

/** What a drag from a row would carry, if it may start. */
export function pickUp(source: Engine, entry: Entry): Payload | undefined {
  const { model } = source.store;
  const entries = subjectsOf(model, entry, (it) => isDraggable(model, it));
  if (!entries.length) return undefined;
  const ids = new Set(entries.map(({ id }) => id));
  return { source, ids, nodes: entries.map(({ node }) => node), effects: effectsOf(model) };
}

/** Whether a tree takes this payload anywhere at all. */
export function takes(target: Engine, { source }: Payload): boolean {
  const { drag, isFrozen } = target.store.model.settings;
  if (!drag || isFrozen) return false;
  return source === target || (drag.group !== undefined && drag.group === source.store.options.drag?.group);
}
