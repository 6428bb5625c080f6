import type { ReactNode } from 'react';
import type { NodeRow } from '../../../core/src/interface/model.ts';
import type { TreeRowParts } from '../../../hooks/src/interface/view.ts';
import { markedText } from './marked-text.tsx';
import type { RowContentProps } from './row-content.ts';

/** A row's label, as a link if it has an address. Without the app's `own`, it is the text with its matches marked. */
export function labelOf(
  row: NodeRow,
  content: RowContentProps,
  { labelProps, labelParts }: TreeRowParts,
  own: ReactNode,
) {
  const { linkComponent: Link = 'a', linkTarget } = content;
  const text = own === undefined ? markedText(labelParts) : own;
  const { href } = labelProps;
  if (href === undefined) return <span {...labelProps}>{text}</span>;

  const target = typeof linkTarget === 'function' ? linkTarget(row.node) : linkTarget;
  return (
    <Link {...labelProps} href={href} target={target}>
      {text}
    </Link>
  );
}
