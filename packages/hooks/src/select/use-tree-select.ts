import { useCallback, useId, useState, type ClipboardEvent, type KeyboardEvent } from 'react';
import { textOf } from '../../../core/src/interface/model.ts';
import { branchesToCheckAgain, internalsOf, type BaseTreeState } from '../../../core/src/interface/store.ts';
import type { Id } from '../../../core/src/interface/tree.ts';
import { useTreeControl } from '../field/use-tree-control.ts';
import { useLayoutEffect } from '../state/use-layout-effect.ts';
import { useTreeStatus } from '../toolbar/use-tree-status.ts';
import { flag, idList } from '../view/attributes.ts';
import { isPasteKey, isTyping } from '../view/keys.ts';
import { useFieldsetDisabled } from '../view/use-fieldset-disabled.ts';
import { ComboboxLink } from './combobox-link.ts';
import { useCanBeDialog } from './firefox.ts';
import { isOnNoticeButton } from './notice-button.ts';
import type { OwnedParts, TreeSelectOptions, TreeSelectParts } from './tree-select-parts.ts';
import { useAnnouncement } from './use-announcement.ts';
import { useChipFocus } from './use-chip-focus.ts';
import { useCreating } from './use-creating.ts';
import { useLeaving } from './use-leaving.ts';
import { useOpenState } from './use-open-state.ts';
import { usePasting } from './use-pasting.ts';
import { useShownValue } from './use-shown-value.ts';

const OPENING_KEYS = ['ArrowDown', 'ArrowUp', 'Enter', ' '];

/**
 * Makes markup of your own a combobox and a form control, as `TreeSelect` is. `useTreeSelectPopover` does its tree.
 *
 * @example
 * ```tsx
 * const select = useTreeSelect(state, { label: 'Industries', name: 'industries' });
 * <div {...select.rootProps}>
 *   <div {...select.boxProps}>
 *     <button {...select.comboboxProps}>{select.valueText}</button>
 *   </div>
 *   {select.isOpen && <Popover select={select} />}
 * </div>;
 * ```
 */
export function useTreeSelect<TNode, TId extends Id>(
  state: BaseTreeState<TNode, TId>,
  options: TreeSelectOptions<NoInfer<TId>>,
): TreeSelectParts<TNode, TId> {
  const { label, maxChips, leafChips, chipOrder, onCreate, searchable = true, clearable = true } = options;
  const { engine, model } = internalsOf(state);
  const { selectionMode, disabled, readOnly, loading } = model.settings;
  if (selectionMode === 'none') {
    throw new TypeError(
      "Espalier: TreeSelect has nothing to select. Give its state a `selectionMode` of 'single', 'multiple' or 'checkbox'.",
    );
  }

  const [link] = useState(() => new ComboboxLink());
  const [box, setBox] = useState<HTMLElement | null>(null);
  const popoverId = useId();
  const isDialog = useCanBeDialog();
  const control = useTreeControl(state, options);
  const { invalidIds, ariaProps, rootRef } = control;
  const isDisabled = useFieldsetDisabled(() => link.root) || Boolean(disabled);
  const { isOpen, setOpen, close } = useOpenState(engine, link, { ...options, box, isDisabled, searchable });
  const leaving = useLeaving(link, { isOpen, setOpen, onBlur: control.rootProps.onBlur });
  const chipFocus = useChipFocus(link, box);
  const { announcement, sayWhen } = useAnnouncement(model);
  const pasting = usePasting(engine, sayWhen);
  const creating = useCreating({ engine, model, onCreate, sayWhen, onPicked: endSearch });
  const { clearByKey, ...value } = useShownValue(state, link, {
    label,
    chipOptions: { max: maxChips, leaves: leafChips, order: chipOrder },
    sayWhen,
    clearable,
    isDisabled,
    invalidIds,
  });
  const { notice } = useTreeStatus(state);

  const setRoot = useCallback(
    (element: HTMLElement | null) => {
      link.setRoot(element);
      rootRef(element);
    },
    [link, rootRef],
  );

  useLayoutEffect(() => {
    engine.views.add(link);
    return () => {
      engine.views.delete(link);
    };
  }, [engine, link]);

  /** Makes way for the next pick, unless the user has gone on meanwhile. */
  function endSearch(text: string): void {
    if (textOf(engine.store.model.givenFilter) !== text) return;
    if (selectionMode === 'single' && link.hasFocus) close();
    else engine.filtering.set('');
  }

  function handlePaste(event: ClipboardEvent): void {
    const isOurs = event.target === link.combobox || event.target === link.searchBox;
    if (!isOurs || isDisabled) return;
    const isList = pasting.paste(event.clipboardData.getData('text/plain'));
    if (isList) event.preventDefault();
  }

  function handleKeyDown(event: KeyboardEvent): void {
    const { key, altKey } = event;
    if (clearByKey && (key === 'Backspace' || key === 'Delete')) return clearByKey(event);
    const opens = OPENING_KEYS.includes(key);
    const entersText = isTyping(event) || (searchable && isPasteKey(event));
    if (event.defaultPrevented || !(opens || entersText)) return;
    // A letter or a paste is left alone: by the time it arrives, the search box has the focus and takes it.
    if (opens) event.preventDefault();
    if (altKey && key === 'ArrowUp') return setOpen(false);
    if (isOpen) return link.focus();
    // The box may have been scrolled away since it took the focus.
    box?.scrollIntoView?.({ block: 'nearest', inline: 'nearest', behavior: 'instant' });
    link.prepare({ startsInSearch: true });
    setOpen(true);
  }

  const isInBox = ({ target }: { target: EventTarget }) => box?.contains(target as Node);
  const { waiting, notice: failure, refusedAt } = model.state;
  const concernsValue =
    waiting.length > 0 ||
    failure !== undefined ||
    refusedAt === model.selection.lists ||
    branchesToCheckAgain({ model, userChanges: engine.selecting.userChanges }).length > 0;

  const parts: OwnedParts<TNode, TId> = {
    owner: { state, link, box, popoverId, isDialog, label, searchable, offer: creating.offer },
    ...value,
    isOpen,
    close,
    isDisabled,
    isMultiple: selectionMode !== 'single',
    notice: concernsValue && !isOpen ? notice : undefined,
    report: creating.notice ?? pasting.notice,
    announcement,
    control,
    rootProps: {
      ...control.rootProps,
      ...leaving,
      'data-open': flag(isOpen),
      'data-disabled': flag(isDisabled),
      ref: setRoot,
      onPaste: handlePaste,
      onClick(event) {
        if (!isOpen && isOnNoticeButton(event)) link.focus();
      },
    },
    boxProps: {
      ...chipFocus,
      'data-part': 'control',
      ref: setBox,
      onMouseDown(event) {
        // The click decides where the focus goes.
        if (isInBox(event)) event.preventDefault();
      },
      onClick(event) {
        if (isDisabled || event.defaultPrevented || !isInBox(event)) return;
        const isTouch = (event.nativeEvent as PointerEvent).pointerType === 'touch';
        link.prepare({ startsInSearch: !isTouch });
        setOpen(!isOpen);
      },
    },
    // In a toolbar, screen readers leave the arrow keys to the page.
    chipBarProps: { 'data-part': 'chip-bar', role: 'toolbar' },
    comboboxProps: {
      'aria-label': label,
      ...ariaProps,
      'data-part': 'combobox',
      ref: link.setCombobox,
      type: 'button',
      role: 'combobox',
      disabled: isDisabled,
      'aria-haspopup': isDialog ? 'dialog' : 'tree',
      'aria-expanded': isOpen,
      'aria-controls': isOpen ? popoverId : undefined,
      'aria-readonly': readOnly || undefined,
      'aria-busy': loading || undefined,
      'aria-describedby': idList(ariaProps['aria-describedby'], value.hintProps?.id),
      onKeyDown: handleKeyDown,
      // Space picks a row on its way down. On its way up it would click here, and open the popover again.
      onKeyUp(event) {
        if (event.key === ' ') event.preventDefault();
      },
    },
  };
  return parts;
}
