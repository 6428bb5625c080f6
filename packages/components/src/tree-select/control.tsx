import { useId, type AriaAttributes, type KeyboardEvent, type MouseEvent, type Ref } from 'react';
import { selectMessages } from '../../../core/src/interface/messages.ts';
import { internalsOf } from '../../../core/src/interface/store.ts';
import type { Id } from '../../../core/src/interface/tree.ts';
import { useChipFocus, useTreeChips, type useCombobox } from '../../../hooks/src/interface/select.ts';
import { idList, useLocale } from '../../../hooks/src/interface/view.ts';
import { ChevronIcon, CrossIcon } from '../row/icons.tsx';
import { Chips, ChipText, wordsOf } from './chips.tsx';
import type { TreeSelectProps } from './props.ts';

interface Props {
  props: TreeSelectProps;
  combobox: ReturnType<typeof useCombobox>;
  ariaProps: AriaAttributes;
  invalidIds: readonly Id[];
  controlRef: Ref<HTMLDivElement>;
}

/** The box that is always there: chips, the combobox, and the clear button. */
export function Control({ props, combobox, ariaProps, invalidIds, controlRef }: Props) {
  const { state, label, placeholder, maxChips, renderChip, clearable = true } = props;
  const { link, isDisabled, comboboxProps, controlProps } = combobox;
  const { setCombobox } = link;
  const { selectionMode, readOnly } = internalsOf(state).model.settings;
  const isSingle = selectionMode === 'single';
  const { chips, moreCount } = useTreeChips(state, { max: isSingle ? 1 : maxChips });
  const chipFocus = useChipFocus(link);
  const { t } = useLocale(selectMessages);
  const hintId = useId();

  const [first] = chips;
  const isEmpty = !first && !moreCount;
  const canRemove = !isDisabled && chips.some((chip) => chip.remove);
  const canClear = clearable && !isDisabled && !readOnly && (canRemove || moreCount > 0);
  const hasHint = canRemove && !isSingle;
  const words = chips.map(wordsOf);
  if (moreCount) words.push(t(first ? 'moreChips' : 'selectedCount', { count: moreCount }));

  /** A button in the box does its own job, in place of opening the popover. */
  function takeClick(event: MouseEvent): void {
    event.preventDefault();
    if (!link.hasFocus) link.focus();
  }

  function clear(event: MouseEvent | KeyboardEvent): void {
    event.preventDefault();
    // The button is about to go.
    link.focus();
    state.clear();
  }

  function handleKeyDown(event: KeyboardEvent<HTMLElement>): void {
    if (isSingle && canClear && (event.key === 'Backspace' || event.key === 'Delete')) clear(event);
    else comboboxProps.onKeyDown?.(event);
  }

  return (
    <div {...controlProps} {...chipFocus} ref={controlRef} data-part="control">
      {!isSingle && !isEmpty && (
        <Chips {...{ chips, moreCount, label, renderChip, invalidIds, isDisabled }} onRemove={takeClick} />
      )}
      <button
        {...comboboxProps}
        {...ariaProps}
        ref={setCombobox}
        aria-label={label}
        aria-describedby={idList(ariaProps['aria-describedby'], hasHint && hintId)}
        data-part="combobox"
        onKeyDown={handleKeyDown}
      >
        {isEmpty ? (
          <span data-part="placeholder">{placeholder ?? t('selectPlaceholder')}</span>
        ) : isSingle && first ? (
          <ChipText chip={first} renderChip={renderChip} />
        ) : (
          // A screen reader gives a combobox's content as its value.
          <span data-part="announcer">{words.join('; ')}</span>
        )}
      </button>
      {hasHint && (
        <span hidden id={hintId}>
          {t('chipsHint')}
        </span>
      )}
      {canClear && (
        <button type="button" data-part="clear" aria-label={t('clearSelection', { label })} onClick={clear}>
          <CrossIcon />
        </button>
      )}
      <span data-part="arrow">
        <ChevronIcon />
      </span>
    </div>
  );
}
