import type { ForwardedRef, ReactNode } from 'react';
import type { TreeState } from '../../../core/src/interface/store.ts';
import { flag } from '../../../hooks/src/interface/view.ts';
import { Frame } from '../frame/frame.tsx';
import { SelectAllBox } from '../frame/toolbar.tsx';
import { ColumnMenu } from './column-menu.tsx';
import { FooterCells } from './footer-cells.tsx';
import { Header } from './header.tsx';
import type { TableProps } from './table-props.ts';
import type { Table } from './use-table.ts';

interface Props {
  kind: string;
  props: TableProps;
  table: Table;
  rootRef: ForwardedRef<HTMLDivElement>;
  /** Shows the header only while it has focus, since each group repeats it. */
  isHeadTucked?: boolean;
  /** The rows of the body. */
  children: ReactNode;
}

/** A table's frame, header and footer. */
export function TableFrame({ kind, props, table, rootRef, isHeadTucked = false, children }: Props) {
  const { state, grid, columnActions, footerRowProps, isDisabled } = table;
  const hasSelectAll = (props.showSelectAll ?? table.selectionMode === 'checkbox') && table.isMultiple;
  const framed: TableProps = {
    ...props,
    state: state as TreeState,
    showSelectAll: hasSelectAll && isHeadTucked,
    // A matrix's rows select nothing, so there is nothing to count.
    showCount: table.selectionMode !== 'none' && props.showCount,
    actions: props.showColumnMenu ? (
      <>
        <Contents>{props.actions}</Contents>
        <ColumnMenu layout={grid.layout} actions={columnActions} isDisabled={isDisabled} />
      </>
    ) : (
      props.actions
    ),
  };

  return (
    <Frame kind={kind} props={framed} view={table} rootRef={rootRef}>
      <div {...table.treeProps} data-part="table">
        <div {...table.headProps} data-tucked={flag(isHeadTucked)}>
          <Header
            rows={table.getHeaderRows()}
            showsCheckBoxes={props.showSelectAll !== false}
            selectAll={
              hasSelectAll &&
              !isHeadTucked && <SelectAllBox state={framed.state} isDisabled={isDisabled} tabIndex={-1} />
            }
          />
        </div>
        <div {...table.bodyProps} data-part="body">
          {children}
        </div>
        {footerRowProps && (
          <div {...table.footProps}>
            <div {...footerRowProps}>
              <FooterCells grid={grid} group={undefined} />
            </div>
          </div>
        )}
      </div>
      <span aria-live="polite" data-part="column-announcer">
        {columnActions.announcement}
      </span>
    </Frame>
  );
}

/** Gives the app's text an element of its own. A page translator replaces text nodes, and React must not need to find them. */
export function Contents({ children }: { children: ReactNode }) {
  return typeof children === 'string' ? <span>{children}</span> : children;
}
