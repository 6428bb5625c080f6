import { indentOf } from '../drag/geometry.ts';
import { indexOfElement, rowElementsOf } from '../view/elements.ts';
import type { Editor } from './editor.ts';
import { page } from './page.ts';

function setAttribute(element: Element, name: string, value: string | false | undefined): void {
  if (typeof value !== 'string') element.removeAttribute(name);
  else if (element.getAttribute(name) !== value) element.setAttribute(name, value);
}

/**
 * Shows what is carried and where it would land. The attributes are set on the elements, so a hover renders nothing,
 * and the marker is a part of its row, so no transform or scrolling can part the two.
 */
export function markRows(editor: Editor): void {
  const site = page.carrying?.editor === editor ? page.carrying.site : editor.hovered;
  const { viewport, body } = editor.view.scroller;
  if (!viewport || !body) return;
  const [carried, cut] = [
    page.dragged ?? page.carrying?.payload,
    page.clipboard?.effect === 'move' ? page.clipboard.payload : undefined,
  ].map((payload) => (payload?.source === editor.engine ? payload.ids : undefined));

  setAttribute(viewport, 'data-drop', site?.row === -1 && 'inside');
  for (const element of rowElementsOf(body)) {
    const index = indexOfElement(element);
    const id = (carried ?? cut) && editor.model.rows.at(index)?.entry?.id;
    const isMarked = index === site?.row;
    setAttribute(element, 'data-dragging', id !== undefined && carried?.has(id) && '');
    setAttribute(element, 'data-cut', id !== undefined && cut?.has(id) && '');
    setAttribute(element, 'data-drop', isMarked && site.edge);
    setAttribute(element, 'data-drop-level', isMarked && String(site.parent.level + 1));
    if (isMarked) {
      const { start, step } = indentOf(editor, element);
      element.style.setProperty('--espalier-drop-inset', `${start + site.parent.level * step}px`);
    }
  }
}
