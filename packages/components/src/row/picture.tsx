import type { ReactNode } from 'react';
import type { TreeRowParts } from '../../../hooks/src/interface/view.ts';

/**
 * A row's box or arrow. What the app puts in it is only to be looked at: a design system's checkbox would
 * otherwise be a second control, with a tab stop, a role and clicks of its own.
 */
export function pictureOf(props: TreeRowParts['toggleProps'], own: ReactNode, usual?: ReactNode) {
  if (own === undefined) return <span {...props}>{usual}</span>;

  // A new function each time, so that it runs after every render.
  const makeControlsInert = (element: HTMLElement | null) =>
    element
      ?.querySelectorAll('button, input, label, [tabindex]')
      .forEach((it) => it.setAttribute('inert', ''));
  return (
    <span {...props} data-custom="" ref={makeControlsInert}>
      <span aria-hidden="true">{own}</span>
    </span>
  );
}
