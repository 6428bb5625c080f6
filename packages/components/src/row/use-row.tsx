import { useId, type ReactNode } from 'react';
import { formatNumber } from '../../../core/src/interface/messages.ts';
import type { NodeRow, StatusRow } from '../../../core/src/interface/model.ts';
import {
  flag,
  idList,
  useLocale,
  useTreeRow,
  type Item,
  type TreeItem,
  type TreeRowParts,
} from '../../../hooks/src/interface/view.ts';
import { BusyIndicator } from '../progress-bar/busy-indicator.tsx';
import { ChevronIcon } from './icons.tsx';
import { Label } from './label.tsx';
import type { ByType, RowContentProps } from './row-content.ts';

interface RowMarkup {
  rowProps: TreeRowParts['rowProps'];
  /** Indent, toggle, box, icon, label, badge and actions: a tree's whole row, and a table's tree cell. */
  children: ReactNode;
}

function renderPart(renderer: ByType<unknown, NodeRow['id']> | undefined, row: NodeRow): ReactNode {
  // A type is the user's text, and may be "constructor".
  const own =
    typeof renderer === 'object'
      ? Object.hasOwn(renderer, row.type ?? '')
        ? renderer[row.type ?? '']
        : undefined
      : renderer;
  return typeof own === 'function' ? own(row.node, row) : own;
}

const isShown = (content: ReactNode) => content != null && content !== false && content !== '';

/** The markup that every view's rows share. `hasBox` gives a box to a branch that is not selectable itself. */
export function useRow(item: TreeItem, content: RowContentProps, hasBox = false): RowMarkup {
  const { rowProps, toggleProps, checkboxProps, labelProps, labelParts } = useTreeRow(item);
  const { t, messages } = useLocale();
  const id = useId();
  const { row, selectionMode, isInvalid } = item as Item;
  const indent = <span data-part="indent" data-guides={flag(content.guides)} />;
  if (row.kind !== 'node')
    return {
      rowProps,
      children: (
        <>
          {indent}
          <Status row={row} />
        </>
      ),
    };

  const icon = renderPart(content.renderIcon, row);
  const actions = renderPart(content.renderActions, row);
  const ownBadge = renderPart(content.renderBadge, row);
  const isCount = ownBadge === undefined && Boolean(row.childCount);
  // Text in brackets is understood as no part of the label, by people and by checks that compare it with the name.
  const badge = isCount ? `(${formatNumber(row.childCount!, messages.locale)})` : ownBadge;
  const tooltip = content.getTooltip?.(row.node);
  const showsBox = selectionMode === 'checkbox' && (row.isSelectable || hasBox);
  const isTableRow = rowProps.role === 'row';
  const note = [
    // A table's row has no checked state of its own, and it is the row that takes the focus.
    showsBox &&
      isTableRow &&
      t(row.checkState === 'mixed' ? 'mixed' : row.checkState ? 'checked' : 'unchecked'),
    tooltip,
    isInvalid && t('atFault'),
  ]
    .filter(Boolean)
    .join(', ');

  return {
    rowProps: {
      ...rowProps,
      ...(showsBox && !isTableRow && { 'aria-checked': row.checkState }),
      'aria-describedby': idList(isShown(badge) && `${id}badge`, note && `${id}note`),
      title: tooltip,
    },
    children: (
      <>
        {indent}
        {!content.hideToggles &&
          (row.isBranch ? (
            <span {...toggleProps}>
              <ChevronIcon />
            </span>
          ) : (
            <span data-part="toggle-space" />
          ))}
        {showsBox && <span {...checkboxProps} />}
        {isShown(icon) && (
          <span data-part="icon" aria-hidden="true">
            {icon}
          </span>
        )}
        <Label row={row} content={content} labelProps={labelProps} labelParts={labelParts}>
          {renderPart(content.renderLabel, row)}
        </Label>
        {isShown(badge) && (
          <span data-part="badge" data-count={flag(isCount)} id={`${id}badge`}>
            {badge}
          </span>
        )}
        {row.isBusy && !(item as Item).precedesLoading && <span data-part="spinner" aria-hidden="true" />}
        {isInvalid && <span data-part="fault" aria-hidden="true" />}
        {note && (
          <span hidden id={`${id}note`}>
            {note}
          </span>
        )}
        {isShown(actions) && <span data-part="actions">{actions}</span>}
      </>
    ),
  };
}

/** The row itself is the control, by click, Enter or Space. The button is there for the eye and the pointer. */
function Status({ row }: { row: StatusRow }) {
  const { t } = useLocale();
  return (
    <span data-part="row-status">
      {row.kind === 'loading' && <BusyIndicator label={t('loading')} />}
      {row.kind === 'error' && <span role="alert">{t('loadFailed')}</span>}{' '}
      {(row.kind === 'error' || row.kind === 'more') && (
        <button type="button" data-part="row-button" tabIndex={-1}>
          {t(row.kind === 'error' ? 'retry' : 'loadMore')}
        </button>
      )}
    </span>
  );
}
