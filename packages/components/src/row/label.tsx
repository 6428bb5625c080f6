import type { ReactNode } from 'react';
import type { NodeRow } from '../../../core/src/interface/model.ts';
import type { TreeRowParts } from '../../../hooks/src/interface/view.ts';
import { markedText } from './marked-text.tsx';
import type { RowContentProps } from './row-content.ts';

interface Props extends Pick<TreeRowParts, 'labelProps' | 'labelParts'> {
  row: NodeRow;
  content: RowContentProps;
  /** The app's own label, or `undefined` for the text with its matches marked. */
  children: ReactNode;
}

/** A row's label, as a link if it has an address. */
export function Label({ row, content, labelProps, labelParts, children }: Props) {
  const { linkComponent: Link = 'a', linkTarget } = content;
  const text = children === undefined ? markedText(labelParts) : children;
  const { href } = labelProps;
  if (href === undefined) return <span {...labelProps}>{text}</span>;

  const target = typeof linkTarget === 'function' ? linkTarget(row.node) : linkTarget;
  return (
    <Link {...labelProps} href={href} target={target}>
      {text}
    </Link>
  );
}
