import type { ReactNode } from 'react';
import { useTreeStatus, type TreeView } from '../../../hooks/src/interface/view.ts';
import { EditingSlot } from '../editing/editing-slot.tsx';
import { Notice } from './notice.tsx';
import { Toolbar } from './toolbar.tsx';
import type { ViewProps } from './view-props.ts';

interface Props {
  props: ViewProps;
  view: TreeView;
  /** The element with the tree's role. */
  children: ReactNode;
}

/** The box that holds a view's rows, with its toolbar, notices and footer. */
export function Panel({ props, view, children }: Props) {
  const { state, emptyState, footer } = props;
  const { notice, emptyText, matchesText } = useTreeStatus(state);
  return (
    <div data-part="panel">
      <Toolbar {...props} isDisabled={view.isDisabled} isMultiple={view.isMultiple} />
      {view.limitText && <div data-part="limit">{view.limitText}</div>}
      <div key={view.viewportKey} {...view.viewportProps}>
        {children}
        {emptyText && <div data-part="empty">{emptyState ?? emptyText}</div>}
      </div>
      <EditingSlot props={props} view={view} />
      <Notice notice={notice} announcement={matchesText} onAction={view.focus} />
      {footer && <div data-part="footer">{footer}</div>}
    </div>
  );
}
