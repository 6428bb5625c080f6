import type { CSSProperties, ForwardedRef, ReactNode } from 'react';
import { internalsOf } from '../../../core/src/interface/store.ts';
import { flag, selectsMany } from '../../../hooks/src/interface/view.ts';
import { Frame } from '../frame/frame.tsx';
import { SelectAllBox } from '../frame/toolbar.tsx';
import { ColumnMenu } from './column-menu.tsx';
import { FooterCells } from './footer-cells.tsx';
import { Header } from './header.tsx';
import { ROW_STYLE } from './placement.ts';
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
  const { showColumnMenu } = props;
  const { state, view, grid, actions, hasFoot } = table;
  const { layout } = grid;
  const { settings } = internalsOf(state).model;
  const hasSelectAll =
    (props.showSelectAll ?? settings.selectionMode === 'checkbox') && selectsMany(settings);
  const rowCount = layout.headerRows.length + state.rowCount + Number(hasFoot);
  const style = { '--espalier-columns': layout.template, minWidth: layout.width } as CSSProperties;

  const framed: TableProps = {
    ...props,
    state,
    showSelectAll: hasSelectAll && isHeadTucked,
    actions: showColumnMenu ? (
      <>
        {props.actions}
        <ColumnMenu layout={layout} actions={actions} isDisabled={view.isDisabled} />
      </>
    ) : (
      props.actions
    ),
  };

  return (
    <Frame kind={kind} props={framed} view={view} rootRef={rootRef}>
      <div
        {...table.treeProps}
        aria-rowcount={rowCount}
        aria-colcount={layout.tracks.length}
        data-part="table"
        style={style}
      >
        <div role="rowgroup" data-part="head" data-tucked={flag(isHeadTucked)}>
          <Header
            layout={layout}
            actions={actions}
            selectAll={
              hasSelectAll &&
              !isHeadTucked && <SelectAllBox state={state} isDisabled={view.isDisabled} tabIndex={-1} />
            }
          />
        </div>
        <div {...view.bodyProps} role="rowgroup" data-part="body">
          {children}
        </div>
        {hasFoot && (
          <div role="rowgroup" data-part="foot">
            <div role="row" aria-rowindex={rowCount} data-part="footer-row" style={ROW_STYLE}>
              <FooterCells grid={grid} group={undefined} />
            </div>
          </div>
        )}
      </div>
      <span aria-live="polite" data-part="column-announcer">
        {actions.announcement}
      </span>
    </Frame>
  );
}
