import type { AnchorHTMLAttributes } from 'react';
import {
  splitByMatch,
  type CheckState,
  type LabelPart,
  type NodeRow,
} from '../../../core/src/interface/model.ts';
import type { Id } from '../../../core/src/interface/tree.ts';
import { useLocale, type Locale } from '../locale/locale-context.ts';
import { commaList, flag, type PartProps } from './attributes.ts';
import type { Item, TreeItem } from './items.ts';

/** What `useTreeRow` returns. The view handles the events of these parts, so they are plain attributes. */
export interface TreeRowParts {
  /** For the row's element. */
  rowProps: PartProps;
  /** For the element that opens and closes a branch. */
  toggleProps: PartProps;
  /** For the box in checkbox mode. The row itself tells screen readers its state. */
  checkboxProps: PartProps;
  /** For the label. It has an `href` if `getHref` gives one, and then belongs on a link. */
  labelProps: PartProps & Pick<AnchorHTMLAttributes<HTMLElement>, 'href'>;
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
  const { row, style, href, query, isByWords, passedLimit } = item;
  const { t } = useLocale();

  const node = row.kind === 'node' ? row : undefined;
  const isCheckable = node !== undefined && (node.isSelectable || Boolean(options?.hasCheckbox));
  const hasCheckbox = item.selectionMode === 'checkbox' && isCheckable;
  const limitText =
    hasCheckbox && passedLimit !== undefined ? t('overLimit', { count: passedLimit }) : undefined;

  return {
    rowProps: {
      role: item.role,
      style,
      tabIndex: item.isTabStop ? 0 : -1,
      'aria-level': row.level,
      'data-part': 'row',
      'data-kind': row.kind,
      'data-index': row.index,
      'data-fixed-height': flag(style.height !== undefined),
      'data-stuck': flag(item.isStuck),
      ...(node && nodeAttributes(item, node, { hasCheckbox, limitText }, t)),
    },
    toggleProps: { 'aria-hidden': true, 'data-part': 'toggle', 'data-expanded': flag(node?.isExpanded) },
    checkboxProps: {
      ...checkboxAria(item, limitText),
      title: limitText,
      'data-part': 'checkbox',
      'data-checked': flag(node?.checkState === true),
      'data-mixed': flag(node?.checkState === 'mixed'),
    },
    labelProps: { 'data-part': 'label', ...(href !== undefined && { href, tabIndex: -1 }) },
    labelParts: node ? splitByMatch(node.label, query, isByWords) : [],
    keywordParts: item.keywords ? splitByMatch(item.keywords, query, isByWords) : [],
    selectedText: selectedTextOf(item, t),
    hasCheckbox,
    hasSpinner: Boolean(node?.isBusy) && !item.precedesLoading,
    isInvalid: item.isInvalid,
  };
}

interface Box {
  hasCheckbox: boolean;
  /** Why the box cannot be checked just now. */
  limitText: string | undefined;
}

function selectedTextOf({ selectedCount: count, isCountExact }: Item, t: Locale['t']): string | undefined {
  if (count <= 0) return undefined;
  return t(isCountExact ? 'selectedCount' : 'selectedAtLeast', { count });
}

/** A tree's row tells its own checked state. ARIA gives a table's row none, so there the box is a checkbox. */
function checkboxAria({ role, row }: Item, limitText: string | undefined): PartProps {
  if (role !== 'row' || row.kind !== 'node') return { 'aria-hidden': true };
  return {
    role: 'checkbox',
    'aria-label': row.label,
    'aria-checked': row.checkState,
    'aria-disabled': row.isDisabled || limitText !== undefined || undefined,
  };
}

/** The key of the message that names a check state. */
function nameOf(checkState: CheckState) {
  if (checkState === 'mixed') return 'mixed';
  return checkState ? 'checked' : 'unchecked';
}

function nodeAttributes(
  item: Item,
  row: NodeRow,
  { hasCheckbox, limitText }: Box,
  t: Locale['t'],
): PartProps {
  const { href, isInvalid, holdsCurrent, isOrca } = item;
  const { checkState } = row;
  const isCheckbox = item.selectionMode === 'checkbox';
  const isInTable = item.role === 'row';
  const isOn = checkState === true;
  // Unless a table's checked row is also selected, a screen reader says that it is not.
  const hasSelectedState = isCheckbox ? hasCheckbox && isInTable : row.isSelectable;
  const isSelected = hasSelectedState ? isOn : undefined;
  const currentKind = href === undefined ? true : 'page';

  // The states that a screen reader would leave unsaid.
  let stateInWords: string | undefined;
  if (hasCheckbox && (isInTable || isOrca)) stateInWords = t(nameOf(checkState));
  else if (isSelected && isOrca && !isInTable) stateInWords = t('selected');

  return {
    'aria-label': row.label,
    'aria-posinset': row.posInSet,
    'aria-setsize': row.setSize,
    'aria-expanded': row.isBranch ? row.isExpanded : undefined,
    'aria-checked': hasCheckbox && !isInTable ? checkState : undefined,
    'aria-selected': isSelected,
    'aria-description': commaList(item.keywords, stateInWords, limitText, isInvalid && t('atFault')),
    'aria-current': row.isCurrent ? currentKind : undefined,
    'aria-disabled': row.isDisabled || Boolean(limitText && !isInTable) || undefined,
    'aria-busy': row.isBusy || undefined,
    'data-id': row.id,
    'data-type': row.type,
    'data-branch': flag(row.isBranch),
    'data-expanded': flag(row.isExpanded),
    'data-checked': flag(isCheckbox && isOn),
    'data-mixed': flag(checkState === 'mixed'),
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
