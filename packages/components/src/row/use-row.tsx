import { createElement, useId, type ReactNode } from 'react';
import { formatNumber } from '../../../core/src/interface/messages.ts';
import type { NodeRow } from '../../../core/src/interface/model.ts';
import {
  commaList,
  flag,
  idList,
  useLocale,
  useTreeRow,
  type TreeItem,
  type TreeRowParts,
} from '../../../hooks/src/interface/view.ts';
import { ChevronIcon } from './icons.tsx';
import { labelOf } from './label.tsx';
import { markedText } from './marked-text.tsx';
import { pictureOf } from './picture.tsx';
import { Status } from './status.tsx';
import type { ByType, RowContentProps } from './row-content.ts';

/** One element for all branches, which React then skips when a row renders again. */
const CHEVRON = /* @__PURE__ */ createElement(ChevronIcon);

interface RowMarkup {
  rowProps: TreeRowParts['rowProps'];
  /** Indent, toggle, box, icon, label, badge and actions: a tree's whole row, and a table's tree cell. */
  children: ReactNode;
}

/** A type is the user's text, and may be "constructor". */
function forType<T>(byType: Readonly<Record<string, T>>, type: string): T | undefined {
  return Object.hasOwn(byType, type) ? byType[type] : undefined;
}

function renderPart(renderer: ByType<unknown, NodeRow['id']> | undefined, row: NodeRow): ReactNode {
  const part = typeof renderer === 'object' ? forType(renderer, row.type ?? '') : renderer;
  return typeof part === 'function' ? part(row.node, row) : part;
}

function toggleOf(row: NodeRow, content: RowContentProps, { toggleProps }: TreeRowParts): ReactNode {
  if (!row.isBranch) return <span data-part="toggle-space" />;
  return pictureOf(toggleProps, renderPart(content.renderToggle, row), CHEVRON);
}

const isShown = (content: ReactNode) => content != null && content !== false && content !== '';

/**
 * The markup that every view's rows share. Its usual parts are plain functions, since each component would cost
 * every row some time. `hasCheckbox` gives a box to a branch that is not selectable itself.
 */
export function useRow(item: TreeItem, content: RowContentProps, hasCheckbox?: boolean): RowMarkup {
  const parts = useTreeRow(item, { hasCheckbox });
  const { rowProps, keywordParts, selectedText } = parts;
  const { messages } = useLocale();
  const id = useId();
  const { row } = item;
  const indent = <span data-part="indent" data-guides={flag(content.guides)} />;
  if (row.kind !== 'node')
    return {
      rowProps,
      children: (
        <>
          {indent}
          <Status key={row.kind} kind={row.kind} />
        </>
      ),
    };

  const icon = renderPart(content.renderIcon, row);
  const actions = renderPart(content.renderActions, row);
  const ownBadge = renderPart(content.renderBadge, row);
  const isCount = ownBadge === undefined && !selectedText && Boolean(row.childCount);
  // Text in brackets is understood as no part of the label, by people and by checks that compare it with the name.
  const badge = isCount ? `(${formatNumber(row.childCount!, messages.locale)})` : ownBadge;
  const tooltip = content.getTooltip?.(row.node);
  const own = content.getRowProps?.(row.node, row);
  const note = commaList(rowProps['aria-description'], tooltip, own?.['aria-description']);
  // `aria-description` keeps a row's text to its label. But `aria-describedby` overrides it, and more browsers know
  // that one. So the note gets an element wherever the row has that attribute anyway, or the note must not be missed.
  const hasOtherDescription = isShown(badge) || selectedText || own?.['aria-describedby'];
  const mustBeHeard = tooltip || parts.isInvalid || rowProps.role === 'row';
  const hasNote = note && (hasOtherDescription || mustBeHeard);

  return {
    rowProps: {
      title: tooltip,
      ...own,
      ...rowProps,
      style: { ...own?.style, ...rowProps.style },
      'aria-description': hasNote ? undefined : note,
      'aria-describedby': idList(
        isShown(badge) && `${id}badge`,
        selectedText && `${id}selected`,
        hasNote && `${id}note`,
        own?.['aria-describedby'],
      ),
    },
    children: (
      <>
        {indent}
        {!content.hideToggles && toggleOf(row, content, parts)}
        {parts.hasCheckbox && pictureOf(parts.checkboxProps, renderPart(content.renderCheckbox, row))}
        {isShown(icon) && (
          <span data-part="icon" aria-hidden="true">
            {icon}
          </span>
        )}
        {labelOf(row, content, parts, renderPart(content.renderLabel, row))}
        {keywordParts.length > 0 && <bdi data-part="keyword">{markedText(keywordParts)}</bdi>}
        {isShown(badge) && (
          <span data-part="badge" data-count={flag(isCount)} id={`${id}badge`}>
            {badge}
          </span>
        )}
        {selectedText && (
          <span data-part="badge" data-selected-count="" id={`${id}selected`}>
            {selectedText}
          </span>
        )}
        {parts.hasSpinner && <span data-part="spinner" aria-hidden="true" />}
        {parts.isInvalid && <span data-part="fault" aria-hidden="true" />}
        {hasNote && (
          <span hidden id={`${id}note`}>
            {note}
          </span>
        )}
        {isShown(actions) && <span data-part="actions">{actions}</span>}
      </>
    ),
  };
}
