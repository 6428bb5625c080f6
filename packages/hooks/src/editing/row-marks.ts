import type { Payload } from '../../../core/src/interface/editing.ts';
import { indentOf } from '../drag/geometry.ts';
import { flag } from '../view/attributes.ts';
import { indexOfElement, rowElementsOf } from '../view/elements.ts';
import type { Editor } from './editor.ts';
import { page } from './page.ts';

function setAttribute(element: Element, name: string, value: string | undefined): void {
  if (value === undefined) element.removeAttribute(name);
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
  const ownIdsOf = (payload: Payload | undefined) =>
    payload?.source === editor.engine ? payload.ids : undefined;
  const carriedIds = ownIdsOf(page.dragged ?? page.carrying?.payload);
  const cutIds = page.clipboard?.effect === 'move' ? ownIdsOf(page.clipboard.payload) : undefined;

  setAttribute(viewport, 'data-drop', site?.row === -1 ? 'inside' : undefined);
  for (const element of rowElementsOf(body)) {
    const index = indexOfElement(element);
    const entry = carriedIds || cutIds ? editor.model.rows.at(index)?.entry : undefined;
    setAttribute(element, 'data-dragging', flag(entry && carriedIds?.has(entry.id)));
    setAttribute(element, 'data-cut', flag(entry && cutIds?.has(entry.id)));

    const siteHere = index === site?.row ? site : undefined;
    setAttribute(element, 'data-drop', siteHere?.edge);
    setAttribute(element, 'data-drop-level', siteHere && String(siteHere.parent.level + 1));
    if (siteHere) {
      const { start, step } = indentOf(editor, element);
      element.style.setProperty('--espalier-drop-inset', `${start + siteHere.parent.level * step}px`);
    }
  }
}
