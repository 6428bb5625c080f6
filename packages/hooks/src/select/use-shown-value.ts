import { useEffect, useId, useRef, useState, type MouseEvent } from 'react';
import type { ButtonHTMLAttributes, HTMLAttributes, SyntheticEvent } from 'react';
import { selectMessages } from '../../../core/src/interface/messages.ts';
import { internalsOf, type BaseTreeState } from '../../../core/src/interface/store.ts';
import type { Id } from '../../../core/src/interface/tree.ts';
import { useLocale } from '../locale/locale-context.ts';
import type { ComboboxLink } from './combobox-link.ts';
import { useIsFirefox } from './firefox.ts';
import { useTreeChips, type TreeChip } from './use-tree-chips.ts';

/** A chip in the box of a `useTreeSelect`. */
export interface TreeSelectChip<TNode = unknown, TId extends Id = Id> extends TreeChip<TNode, TId> {
  /** Whether the error names its node. */
  isInvalid: boolean;
  /** For the button that removes it. Absent if it cannot be removed. */
  removeProps: ButtonHTMLAttributes<HTMLElement> | undefined;
}

interface Input {
  label: string;
  maxChips: number | undefined;
  clearable: boolean;
  isDisabled: boolean;
  invalidIds: readonly Id[];
}

const wordsOf = ({ label, exceptions }: TreeChip) => (exceptions ? `${label} ${exceptions}` : label);

/** The value as the box shows and speaks it, with the buttons that take from it. */
export function useShownValue(state: BaseTreeState, link: ComboboxLink, input: Input) {
  const { label, maxChips, clearable, isDisabled, invalidIds } = input;
  const { settings, selection } = internalsOf(state).model;
  const isSingle = settings.selectionMode === 'single';
  const { chips, moreCount } = useTreeChips(state, { max: isSingle ? 1 : maxChips });
  const { t } = useLocale(selectMessages);
  const hintId = useId();

  const canRemove = !isDisabled && chips.some((chip) => chip.remove);
  const canClear = clearable && !isDisabled && !settings.readOnly && (canRemove || moreCount > 0);
  const moreText = moreCount
    ? t(chips.length ? 'moreChips' : 'selectedCount', { count: moreCount })
    : undefined;
  const valueText = [...chips.map(wordsOf), moreText].filter(Boolean).join('; ');
  // Firefox gives screen readers no value for this kind of combobox. Other browsers would then say it twice.
  const describesValue = useIsFirefox();
  const hint = [describesValue && valueText, canRemove && !isSingle && t('chipsHint')]
    .filter(Boolean)
    .join('. ');

  // A removal is spoken once it has happened: the app may refuse it, or it may wait for a load.
  const [announcement, setAnnouncement] = useState({ key: 0, text: '' });
  const asked = useRef<{ text: string; chipKey?: string }>(undefined);
  useEffect(() => {
    const { text, chipKey } = asked.current ?? {};
    asked.current = undefined;
    const isDone = !chips.some(({ key, remove }) => (chipKey ? key === chipKey : remove));
    if (text && isDone) setAnnouncement(({ key }) => ({ key: key + 1, text }));
    // eslint-disable-next-line react-hooks/exhaustive-deps
  }, [selection.lists]);

  function clear(event: SyntheticEvent): void {
    event.preventDefault();
    // The button is about to go.
    link.focus();
    asked.current = { text: t('selectionCleared', { label }) };
    state.clear();
  }

  function remove(event: MouseEvent, chip: TreeChip): void {
    // The click must not also open the popover.
    event.preventDefault();
    if (!link.hasFocus) link.focus();
    asked.current = { text: t('chipRemoved', { label: wordsOf(chip) }), chipKey: chip.key };
    chip.remove?.();
  }

  const withButton = (chip: TreeChip): TreeSelectChip => ({
    ...chip,
    isInvalid: invalidIds.includes(chip.id),
    removeProps:
      chip.remove && !isDisabled
        ? {
            ...{ 'data-part': 'chip-remove' },
            type: 'button',
            tabIndex: -1,
            'aria-label': t('removeChip', { label: wordsOf(chip) }),
            onClick: (event) => remove(event, chip),
          }
        : undefined,
  });

  const clearProps: ButtonHTMLAttributes<HTMLElement> = {
    ...{ 'data-part': 'clear' },
    type: 'button',
    'aria-label': t('clearSelection', { label }),
    onClick: clear,
  };
  const hintProps: HTMLAttributes<HTMLElement> = { id: hintId, hidden: true, children: hint };

  return {
    chips: chips.map(withButton),
    moreText,
    valueText,
    announcement,
    clearProps: canClear ? clearProps : undefined,
    hintProps: hint ? hintProps : undefined,
    /** In single mode there is no chip to go to, so Backspace and Delete clear. */
    clearByKey: canClear && isSingle ? clear : undefined,
  };
}
