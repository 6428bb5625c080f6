import type { MouseEvent } from 'react';
import type { TreeRow } from '../../../core/src/interface/model.ts';
import type { ViewController } from '../view/controller.ts';
import { extendSelection, toggleCheck } from '../view/gestures.ts';
import { isModified } from '../view/pointer.ts';

/**
 * With `selectOnModifiedClick`, a Ctrl or Shift click on a linked row selects as in a file manager. With no range to
 * extend, Shift adds the row as Ctrl does. Returns whether the click was one of these.
 */
export function selectLinkedRow(view: ViewController, row: TreeRow, event: MouseEvent): boolean {
  // A click with no count stands for Enter, with which these keys still open the link elsewhere.
  const isByPointer = event.detail > 0;
  if (!isByPointer || !isModified(event)) return false;
  if (row.kind !== 'node' || !row.isSelectable || view.model.settings.selectionMode !== 'multiple')
    return false;

  const replaces = !event.ctrlKey && !event.metaKey;
  const hasExtended = event.shiftKey && extendSelection(view, row, { replaces });
  if (!hasExtended) toggleCheck(view, row);
  return true;
}
