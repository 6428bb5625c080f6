import { isInPart, TOGGLE } from '../view/elements.ts';
import type { Editor } from './editor.ts';

/** With `selectOnModifiedClick`, a Ctrl or Shift click on a linked row selects it, and the link is not followed. */
export function handleModifiedClick(editor: Editor, event: MouseEvent): void {
  const { view, options, model } = editor;
  const { shiftKey, detail, target } = event;
  const isAdding = event.ctrlKey || event.metaKey;
  // A click with no count stands for Enter, with which these keys still open the link elsewhere.
  if (!options.selectOnModifiedClick || !(isAdding || shiftKey) || !detail || event.defaultPrevented) return;
  const { entry, element } = editor.hitOf(event) ?? {};
  if (!entry || !element?.querySelector('[data-part="label"][href]') || isInPart(element, target!, TOGGLE))
    return;
  if (model.settings.selectionMode !== 'multiple' || !model.settings.isSelectable(entry.node)) return;

  event.preventDefault();
  event.stopPropagation();
  // The view selects on such a click beside the link. With no range to extend, Shift adds the row as Ctrl does.
  const start = view.rangeStart === undefined ? undefined : model.index.find(view.rangeStart);
  const ctrlKey = isAdding || !start || model.rows.indexOf(start) < 0;
  element.dispatchEvent(new MouseEvent('click', { bubbles: true, cancelable: true, ctrlKey, shiftKey }));
}
