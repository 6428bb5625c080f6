import { isInPart, TOGGLE } from '../view/elements.ts';
import { extendSelection, toggleCheck } from '../view/gestures.ts';
import { ownRowOf } from '../view/ownership.ts';
import { linkOf } from '../view/pointer.ts';
import type { Editor } from './editor.ts';

/** With `selectOnModifiedClick`, a Ctrl or Shift click on a linked row selects it, and the link is not followed. */
export function handleModifiedClick({ view, options, model }: Editor, event: MouseEvent): void {
  const { shiftKey, detail, target } = event;
  const isAdding = event.ctrlKey || event.metaKey;
  // A click with no count stands for Enter, with which these keys still open the link elsewhere.
  if (!options.selectOnModifiedClick || !(isAdding || shiftKey) || !detail || view.isDisabled) return;
  const { row, element } = ownRowOf(view, event) ?? {};
  if (model.settings.selectionMode !== 'multiple' || row?.kind !== 'node' || !row.isSelectable) return;
  if (event.defaultPrevented || !element || !linkOf(element) || isInPart(element, target!, TOGGLE)) return;

  event.preventDefault();
  event.stopPropagation();
  element.focus({ preventScroll: true });
  if (!(shiftKey && extendSelection(view, row, !isAdding))) toggleCheck(view, row);
}
