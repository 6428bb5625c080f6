import { useState } from 'react';
import { createPortal } from 'react-dom';
import type { TreeRename } from '../../../hooks/src/interface/editing.ts';
import { rowElementAt, useLayoutEffect, type ViewController } from '../../../hooks/src/interface/view.ts';

interface Props {
  rename: TreeRename;
  view: ViewController;
}

/** Stands in for a row's label, in whichever cell a view has put that. */
export function RenameInput({ rename, view }: Props) {
  const [host] = useState(() => (view.scroller.body?.ownerDocument ?? document).createElement('span'));

  // In a virtual list the row may come a render later, and only then can the input take the focus.
  useLayoutEffect(() => {
    const label = rowElementAt(view.scroller.body, rename.rowIndex)?.querySelector('[data-part="label"]');
    if (!label || label.nextSibling === host) return;
    host.style.setProperty('display', 'contents');
    label.setAttribute('hidden', '');
    label.after(host);
    rename.inputProps.ref(host.querySelector('input'));
  });

  useLayoutEffect(
    () => () => {
      host.previousElementSibling?.removeAttribute('hidden');
      host.remove();
    },
    [host],
  );

  // React's events do not pass from a portal to the row around it, so the view is told of the focus here.
  return createPortal(
    <span
      data-part="rename"
      onFocus={({ target }) => view.onFocus(target)}
      onBlur={({ target }) => view.onBlur(target)}
    >
      <input {...rename.inputProps} data-part="rename-input" />
    </span>,
    host,
  );
}
