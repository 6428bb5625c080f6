import {
  useCallback,
  useId,
  useState,
  type ButtonHTMLAttributes,
  type HTMLAttributes,
  type KeyboardEvent,
  type RefCallback,
} from 'react';
import { internalsOf, type BaseTreeState, type TreeNotice } from '../../../core/src/interface/store.ts';
import type { Id } from '../../../core/src/interface/tree.ts';
import { useTreeControl, type TreeControl, type TreeControlOptions } from '../field/use-tree-control.ts';
import { useLayoutEffect } from '../state/use-layout-effect.ts';
import { useTreeStatus } from '../toolbar/use-tree-status.ts';
import { flag, idList } from '../view/attributes.ts';
import { isTyping } from '../view/keys.ts';
import { useFieldsetDisabled } from '../view/use-fieldset-disabled.ts';
import { ComboboxLink } from './combobox-link.ts';
import { useCanBeDialog } from './firefox.ts';
import { useChipFocus } from './use-chip-focus.ts';
import { useLeaving } from './use-leaving.ts';
import { useOpenState, type OpenOptions } from './use-open-state.ts';
import { useShownValue, type TreeSelectChip } from './use-shown-value.ts';

/** The options of `useTreeSelect`. */
export interface TreeSelectOptions<TId extends Id = Id> extends TreeControlOptions<TId>, OpenOptions {
  /** The accessible name. */
  label: string;
  /** Whether the popover has a search box. Default: `true`. */
  searchable?: boolean | undefined;
  /** Whether a button empties the value. Default: `true`. */
  clearable?: boolean | undefined;
  /** The most chips to show. The rest are counted. Default: 5. */
  maxChips?: number | undefined;
}

type WithRef<Props> = Props & { ref: RefCallback<HTMLElement> };

/** What `useTreeSelect` returns. */
export interface TreeSelectParts<TNode = unknown, TId extends Id = Id> {
  /** Whether to render the component that calls `useTreeSelectPopover`. */
  isOpen: boolean;
  /** Closes the popover, and gives the focus back to the combobox. */
  close(this: void): void;
  isDisabled: boolean;
  /** Whether the value can hold more than one node. */
  isMultiple: boolean;
  /** The outermost selected nodes, up to `maxChips`. */
  chips: TreeSelectChip<TNode, TId>[];
  /** The count of those beyond `maxChips`, in words. */
  moreText: string | undefined;
  /** The whole value in words, for the content of the combobox. */
  valueText: string;
  /** Work or a failure that concerns the value, while the popover is closed. */
  notice: TreeNotice | undefined;
  /** For a live region. Key its content, so that the same text is said again. */
  announcement: { key: number; text: string };
  /** The error, and the unseen inputs of a native form. */
  control: TreeControl<TId>;
  /** For the element around the whole control, the popover included. */
  rootProps: WithRef<HTMLAttributes<HTMLElement>>;
  /** For the box around the chips and the buttons. A click on it opens the popover, which hangs from it. */
  boxProps: WithRef<HTMLAttributes<HTMLElement>>;
  /** For the element around the chips. */
  chipBarProps: HTMLAttributes<HTMLElement>;
  /** For the button that is the control's tab stop. */
  comboboxProps: WithRef<ButtonHTMLAttributes<HTMLElement>>;
  /** For the button that empties the value. Absent while there is nothing to clear. */
  clearProps: ButtonHTMLAttributes<HTMLElement> | undefined;
  /** For a hidden element that describes the combobox, with its text. Absent while there is nothing to say. */
  hintProps: HTMLAttributes<HTMLElement> | undefined;
}

/** What `useTreeSelectPopover` needs of its combobox besides the public parts. */
export interface PopoverOwner {
  state: unknown;
  link: ComboboxLink;
  box: HTMLElement | null;
  popoverId: string;
  isDialog: boolean;
  label: string;
  searchable: boolean;
}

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
  const { label, maxChips, searchable = true, clearable = true } = options;
  const { engine, model } = internalsOf(state);
  const { selectionMode, disabled, readOnly } = model.settings;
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
  const shown = { label, maxChips, clearable, isDisabled, invalidIds };
  const { clearByKey, ...value } = useShownValue(state as unknown as BaseTreeState, link, shown);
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
    return () => void engine.views.delete(link);
  }, [engine, link]);

  function handleKeyDown(event: KeyboardEvent): void {
    const { key, altKey } = event;
    if (clearByKey && (key === 'Backspace' || key === 'Delete')) return clearByKey(event);
    const opens = ['ArrowDown', 'ArrowUp', 'Enter', ' '].includes(key);
    if (event.defaultPrevented || !(opens || isTyping(event))) return;
    // A letter is left alone: by the time it is typed, the search box has the focus and takes it.
    if (opens) event.preventDefault();
    if (altKey && key === 'ArrowUp') return setOpen(false);
    if (isOpen) return link.focus();
    // The box may have been scrolled away since it took the focus.
    box?.scrollIntoView?.({ block: 'nearest', inline: 'nearest', behavior: 'instant' });
    link.prepare(true);
    setOpen(true);
  }

  const isInBox = ({ target }: { target: EventTarget }) => box?.contains(target as Node);
  const concernsValue = model.state.waiting.length > 0 || model.state.notice !== undefined;
  const owner: PopoverOwner = { state, link, box, popoverId, isDialog, label, searchable };

  return {
    ...{ owner },
    ...value,
    chips: value.chips as TreeSelectChip<TNode, TId>[],
    isOpen,
    close,
    isDisabled,
    isMultiple: selectionMode !== 'single',
    notice: concernsValue && !isOpen ? notice : undefined,
    control,
    rootProps: {
      ...control.rootProps,
      ...leaving,
      ...{ 'data-open': flag(isOpen), 'data-disabled': flag(isDisabled) },
      ref: setRoot,
    },
    boxProps: {
      ...chipFocus,
      ...{ 'data-part': 'control' },
      ref: setBox,
      onMouseDown: (event) => isInBox(event) && event.preventDefault(),
      onClick(event) {
        if (isDisabled || event.defaultPrevented || !isInBox(event)) return;
        link.prepare((event.nativeEvent as PointerEvent).pointerType !== 'touch');
        setOpen(!isOpen);
      },
    },
    // In a toolbar, screen readers leave the arrow keys to the page.
    chipBarProps: { ...{ 'data-part': 'chip-bar' }, role: 'toolbar' },
    comboboxProps: {
      'aria-label': label,
      ...ariaProps,
      ...{ 'data-part': 'combobox' },
      ref: link.setCombobox,
      type: 'button',
      role: 'combobox',
      disabled: isDisabled,
      'aria-haspopup': isDialog ? 'dialog' : 'tree',
      'aria-expanded': isOpen,
      'aria-controls': isOpen ? popoverId : undefined,
      'aria-readonly': readOnly || undefined,
      'aria-describedby': idList(ariaProps['aria-describedby'], value.hintProps?.id),
      onKeyDown: handleKeyDown,
      // Space picks a row on its way down. On its way up it would click here, and open the popover again.
      onKeyUp: (event) => event.key === ' ' && event.preventDefault(),
    },
  };
}
