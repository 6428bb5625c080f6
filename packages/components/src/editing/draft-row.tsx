import { useState, type CSSProperties } from 'react';
import { createPortal } from 'react-dom';
import type { TreeDraft } from '../../../hooks/src/interface/editing.ts';
import { rowElementAt, useLayoutEffect, type ViewController } from '../../../hooks/src/interface/view.ts';

/** The row of a node that is being named. It is put among the rows from outside, so no view needs code for it. */
export function DraftRow({ draft, view }: { draft: TreeDraft; view: ViewController }) {
  const { body } = view.scroller;
  const [host] = useState(() => (body?.ownerDocument ?? document).createElement('div'));
  const isInTable = Boolean(body?.closest('[role^="tree"]')?.matches('[role="treegrid"]'));

  // In a virtual list the parent's row may come a render later.
  useLayoutEffect(() => {
    const { rowIndex, inputProps } = draft;
    const above = rowElementAt(body, rowIndex);
    if (!body) return;
    const isVirtual = view.scroller.viewport?.hasAttribute('data-virtual') ?? false;
    host.setAttribute('data-part', 'draft');
    host.toggleAttribute('data-floating', isVirtual);
    host.style.setProperty('top', isVirtual ? `${view.scroller.window.startOf(rowIndex + 1)}px` : '');
    // Moving the input would take the focus from it. React leaves it next to its parent's row.
    if (host.isConnected) return;
    if (above) above.after(host);
    else if (rowIndex < 0) body.prepend(host);
    else return view.scrollTo(draft.parentId!);
    inputProps.ref(host.querySelector('input'));
    host.scrollIntoView?.({ block: 'nearest' });
  });
  // Virtual rows do not flow, so those below are moved to make room.
  useLayoutEffect(() => {
    if (!host.isConnected || !host.hasAttribute('data-floating')) return;
    const rows = [...host.parentElement!.children];
    const below = rows.slice(rows.indexOf(host) + 1);
    for (const row of below) row.setAttribute('data-below-draft', '');
    return () => below.forEach((row) => row.removeAttribute('data-below-draft'));
  });
  useLayoutEffect(() => () => host.remove(), [host]);

  return createPortal(
    <div
      role={isInTable ? 'row' : 'treeitem'}
      aria-level={draft.level}
      aria-label={draft.inputProps['aria-label']}
      style={{ '--espalier-level': draft.level - 1 } as CSSProperties}
    >
      <span role={isInTable ? 'gridcell' : undefined}>
        <span data-part="indent" />
        <span data-part="toggle-space" />
        <input {...draft.inputProps} data-part="rename-input" />
      </span>
    </div>,
    host,
  );
}
