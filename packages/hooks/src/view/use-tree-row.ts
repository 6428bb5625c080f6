import { type AnchorHTMLAttributes, type HTMLAttributes } from 'react';
import { splitByMatch, type LabelPart, type NodeRow } from '../../../core/src/interface/model.ts';
import type { Id } from '../../../core/src/interface/tree.ts';
import { useLocale, type Locale } from '../locale/locale-context.ts';
import { commaList, flag } from './attributes.ts';
import type { Item, TreeItem } from './items.ts';

type Props = HTMLAttributes<HTMLElement> & Record<`data-${string}`, string | number | undefined>;

/** What `useTreeRow` returns. The view handles the events of these parts, so they are plain attributes. */
export interface TreeRowParts {
  /** For the row's element. */
  rowProps: Props;
  /** For the element that opens and closes a branch. */
  toggleProps: Props;
  /** For the box in checkbox mode. The row itself tells screen readers its state. */
  checkboxProps: Props;
  /** For the label. It has an `href` if `getHref` gives one, and then belongs on a link. */
  labelProps: Props & Pick<AnchorHTMLAttributes<HTMLElement>, 'href'>;
  /** The label, cut into what the filter text matched and what lies between. */
  labelParts: LabelPart[];
  /** The same for the keywords by which the filter found the row. It is empty where the label tells. */
  keywordParts: LabelPart[];
  /** With `showBranchCounts`, how many are selected inside a closed branch, in words. */
  selectedText: string | undefined;
  /** Whether the row has a box. */
  hasCheckbox: boolean;
  /** Whether the row needs a spinner: it is busy, and no status row under it says so. */
  hasSpinner: boolean;
  /** Whether the field's error names this row. */
  isInvalid: boolean;
}

/** The options of `useTreeRow`. */
export interface TreeRowOptions {
  /** In checkbox mode, gives a box to a branch that is not selectable itself, such as a table's group. */
  hasCheckbox?: boolean | undefined;
}

/**
 * Gives the attributes for one of `useTreeView`'s items.
 *
 * @example
 * ```tsx
 * const { rowProps, toggleProps, labelProps } = useTreeRow(item);
 * ```
 */
export function useTreeRow<TNode, TId extends Id>(
  given: TreeItem<TNode, TId>,
  options?: TreeRowOptions,
): TreeRowParts {
  const item = given as unknown as Item;
  const { row, role, style, href, query, isByWords, isInvalid, passedLimit, selectedCount } = item;
  const { t } = useLocale();
  const { kind, index } = row;

  const node = row.kind === 'node' ? row : undefined;
  const checkState = node?.checkState;
  const hasCheckbox =
    item.selectionMode === 'checkbox' && Boolean(node && (node.isSelectable || options?.hasCheckbox));
  const limitText =
    hasCheckbox && passedLimit !== undefined ? t('overLimit', { count: passedLimit }) : undefined;

  return {
    rowProps: {
      role,
      style,
      tabIndex: item.isTabStop ? 0 : -1,
      'aria-level': row.level,
      'data-part': 'row',
      'data-kind': kind,
      'data-index': index,
      'data-fixed-height': flag(style.height !== undefined),
      'data-stuck': flag(item.isStuck),
      ...(node && nodeAttributes(item, node, { hasCheckbox, limitText }, t)),
    },
    toggleProps: { 'aria-hidden': true, 'data-part': 'toggle', 'data-expanded': flag(node?.isExpanded) },
    checkboxProps: {
      ...(role === 'row' && node
        ? {
            role: 'checkbox',
            'aria-label': node.label,
            'aria-checked': checkState,
            'aria-disabled': node.isDisabled || Boolean(limitText) || undefined,
          }
        : { 'aria-hidden': true }),
      title: limitText,
      'data-part': 'checkbox',
      'data-checked': flag(checkState === true),
      'data-mixed': flag(checkState === 'mixed'),
    },
    labelProps: { 'data-part': 'label', ...(href !== undefined && { href, tabIndex: -1 }) },
    labelParts: node ? splitByMatch(node.label, query, isByWords) : [],
    keywordParts: item.keywords ? splitByMatch(item.keywords, query, isByWords) : [],
    selectedText:
      selectedCount > 0
        ? t(item.isCountExact ? 'selectedCount' : 'selectedAtLeast', { count: selectedCount })
        : undefined,
    hasCheckbox,
    hasSpinner: Boolean(node?.isBusy) && !item.precedesLoading,
    isInvalid,
  };
}

interface Box {
  hasCheckbox: boolean;
  /** Why it cannot be checked just now. */
  limitText: string | undefined;
}

function nodeAttributes(item: Item, row: NodeRow, { hasCheckbox, limitText }: Box, t: Locale['t']): Props {
  const { href, isInvalid, holdsCurrent, isOrca } = item;
  const { checkState } = row;
  const isCheckbox = item.selectionMode === 'checkbox';
  const isInTable = item.role === 'row';
  const isOn = checkState === true;
  const isMixed = checkState === 'mixed';
  // ARIA gives a table's row no checked state, and unless it is selected a screen reader says that it is not.
  const isSelected = (isCheckbox ? hasCheckbox && isInTable : row.isSelectable) ? isOn : undefined;
  const stateInWords = hasCheckbox
    ? (isInTable || isOrca) && t(isMixed ? 'mixed' : isOn ? 'checked' : 'unchecked')
    : isSelected && isOrca && !isInTable && t('selected');

  return {
    'aria-label': row.label,
    'aria-posinset': row.posInSet,
    'aria-setsize': row.setSize,
    'aria-expanded': row.isBranch ? row.isExpanded : undefined,
    'aria-checked': hasCheckbox && !isInTable ? checkState : undefined,
    'aria-selected': isSelected,
    'aria-description': commaList(item.keywords, stateInWords, limitText, isInvalid && t('atFault')),
    'aria-current': row.isCurrent ? (href === undefined ? true : 'page') : undefined,
    'aria-disabled': row.isDisabled || Boolean(limitText && !isInTable) || undefined,
    'aria-busy': row.isBusy || undefined,
    'data-id': row.id,
    'data-type': row.type,
    'data-branch': flag(row.isBranch),
    'data-expanded': flag(row.isExpanded),
    'data-checked': flag(isCheckbox && isOn),
    'data-mixed': flag(isMixed),
    'data-selected': flag(!isCheckbox && isOn),
    'data-current': flag(row.isCurrent),
    'data-holds-current': flag(holdsCurrent),
    'data-disabled': flag(row.isDisabled),
    'data-over-limit': flag(limitText),
    'data-match': flag(row.isMatch),
    'data-busy': flag(row.isBusy),
    'data-invalid': flag(isInvalid),
  };
}
