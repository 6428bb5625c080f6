import {
  useId,
  type ButtonHTMLAttributes,
  type HTMLAttributes,
  type MouseEvent,
  type SyntheticEvent,
} from 'react';
import { selectMessages } from '../../../core/src/interface/messages.ts';
import { internalsOf, type BaseTreeState } from '../../../core/src/interface/store.ts';
import type { Id } from '../../../core/src/interface/tree.ts';
import { useLocale } from '../locale/locale-context.ts';
import type { PartProps } from '../view/attributes.ts';
import type { ComboboxLink } from './combobox-link.ts';
import { useIsFirefox } from './firefox.ts';
import { isPicked, type SayWhen } from './use-announcement.ts';
import { useTreeChips, type TreeChip, type TreeChipsOptions } from './use-tree-chips.ts';

type ButtonProps = PartProps<ButtonHTMLAttributes<HTMLElement>>;

/** A chip in the box of a `useTreeSelect`. */
export interface TreeSelectChip<TNode = unknown, TId extends Id = Id> extends TreeChip<TNode, TId> {
  /** Whether the error names its node. */
  isInvalid: boolean;
  /** For the button that removes it. Absent if it cannot be removed. */
  removeProps: ButtonProps | undefined;
}

interface Input {
  label: string;
  chipOptions: TreeChipsOptions;
  sayWhen: SayWhen;
  clearable: boolean;
  isDisabled: boolean;
  invalidIds: readonly Id[];
}

const wordsOf = ({ label, exceptions }: TreeChip) => (exceptions ? `${label} ${exceptions}` : label);

/** The value as the box shows and speaks it, with the buttons that take from it. */
export function useShownValue<TNode, TId extends Id>(
  state: BaseTreeState<TNode, TId>,
  link: ComboboxLink,
  input: Input,
) {
  const { label, chipOptions, sayWhen, clearable, isDisabled, invalidIds } = input;
  const { settings } = internalsOf(state).model;
  const isSingle = settings.selectionMode === 'single';
  const { chips, moreCount } = useTreeChips(state, isSingle ? { max: 1 } : chipOptions);
  const { t } = useLocale(selectMessages);
  const hintId = useId();

  const canRemove = !isDisabled && chips.some((chip) => chip.remove);
  const canClear = clearable && !isDisabled && !settings.readOnly && (canRemove || moreCount > 0);
  const moreMessage = chips.length > 0 ? 'moreChips' : 'selectedCount';
  const moreText = moreCount > 0 ? t(moreMessage, { count: moreCount }) : undefined;
  const valueText = [...chips.map(wordsOf), moreText].filter(Boolean).join('; ');
  // Firefox gives screen readers no value for this kind of combobox. Other browsers would then say it twice.
  const describesValue = useIsFirefox();
  const hint = [describesValue && valueText, canRemove && !isSingle && t('chipsHint')]
    .filter(Boolean)
    .join('. ');

  function clear(event: SyntheticEvent): void {
    event.preventDefault();
    // The button is about to go.
    link.focus();
    const removable = chips.filter((chip) => chip.remove);
    sayWhen(t('selectionCleared', { label }), (model) => !removable.some(({ id }) => isPicked(model, id)));
    state.clear();
  }

  function remove(event: MouseEvent, chip: TreeChip): void {
    // The click must not also open the popover.
    event.preventDefault();
    if (!link.hasFocus) link.focus();
    sayWhen(t('chipRemoved', { label: wordsOf(chip) }), (model) => !isPicked(model, chip.id));
    chip.remove?.();
  }

  function removePropsOf(chip: TreeChip): ButtonProps | undefined {
    if (!chip.remove || isDisabled) return undefined;
    return {
      'data-part': 'chip-remove',
      type: 'button',
      tabIndex: -1,
      'aria-label': t('removeChip', { label: wordsOf(chip) }),
      onClick: (event) => remove(event, chip),
    };
  }

  const withButton = (chip: TreeChip<TNode, TId>): TreeSelectChip<TNode, TId> => ({
    ...chip,
    isInvalid: invalidIds.includes(chip.id),
    removeProps: removePropsOf(chip),
  });

  const clearProps: ButtonProps = {
    'data-part': 'clear',
    type: 'button',
    'aria-label': t('clearSelection', { label }),
    onClick: clear,
  };
  const hintProps: HTMLAttributes<HTMLElement> = { id: hintId, hidden: true, children: hint };

  return {
    chips: chips.map(withButton),
    moreText,
    valueText,
    clearProps: canClear ? clearProps : undefined,
    hintProps: hint ? hintProps : undefined,
    /** In single mode there is no chip to go to, so Backspace and Delete clear. */
    clearByKey: canClear && isSingle ? clear : undefined,
  };
}
