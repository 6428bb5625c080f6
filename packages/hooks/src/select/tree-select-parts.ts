import type { ButtonHTMLAttributes, HTMLAttributes, RefCallback } from 'react';
import type { TreeNotice } from '../../../core/src/interface/store.ts';
import type { Id } from '../../../core/src/interface/tree.ts';
import type { TreeControl, TreeControlOptions } from '../field/use-tree-control.ts';
import type { PartProps } from '../view/attributes.ts';
import type { ComboboxLink } from './combobox-link.ts';
import type { CreateNode, CreateOffer } from './use-creating.ts';
import type { OpenOptions } from './use-open-state.ts';
import type { TreeSelectChip } from './use-shown-value.ts';

/** The options of `useTreeSelect`. */
export interface TreeSelectOptions<TId extends Id = Id> extends TreeControlOptions<TId>, OpenOptions {
  /** The accessible name. */
  label: string;
  /**
   * Whether the popover has a search box.
   * @default true
   */
  searchable?: boolean | undefined;
  /**
   * Whether a button empties the value.
   * @default true
   */
  clearable?: boolean | undefined;
  /**
   * The most chips to show. The rest are counted.
   * @default 5
   */
  maxChips?: number | undefined;
  /** Gives each checked leaf a chip, in place of the branch that holds them. */
  leafChips?: boolean | undefined;
  /**
   * `'picked'` puts each new chip last. The value keeps the tree's order.
   * @default 'tree'
   */
  chipOrder?: 'tree' | 'picked' | undefined;
  /**
   * Offers to make a node of a search text that is no node's label. Put the node in the data and return its id:
   * it is picked as soon as it is there. What this throws is shown, and the text stays.
   */
  onCreate?: CreateNode<TId> | undefined;
}

type WithRef<Props> = PartProps<Props> & { ref: RefCallback<HTMLElement> };

/** What `useTreeSelect` returns. */
export interface TreeSelectParts<TNode = unknown, TId extends Id = Id> {
  /** Whether to render the component that calls `useTreeSelectPopover`. */
  isOpen: boolean;
  /** Closes the popover, and gives the focus back to the combobox. */
  close(this: void): void;
  /** Whether the control is inert. */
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
  /** How a paste or a creation is going. Show it in the popover while that is open, and else under the box. */
  report: TreeNotice | undefined;
  /** For a live region. Key its content, so that the same text is said again. */
  announcement: { key: number; text: string };
  /** The error, and the unseen inputs of a native form. */
  control: TreeControl<TId>;
  /** For the element around the whole control, the popover included. */
  rootProps: WithRef<HTMLAttributes<HTMLElement>>;
  /** For the box around the chips and the buttons. A click on it opens the popover, which hangs from it. */
  boxProps: WithRef<HTMLAttributes<HTMLElement>>;
  /** For the element around the chips. */
  chipBarProps: PartProps;
  /** For the button that is the control's tab stop. */
  comboboxProps: WithRef<ButtonHTMLAttributes<HTMLElement>>;
  /** For the button that empties the value. Absent while there is nothing to clear. */
  clearProps: ButtonHTMLAttributes<HTMLElement> | undefined;
  /** For a hidden element that describes the combobox, with its text. Absent while there is nothing to say. */
  hintProps: HTMLAttributes<HTMLElement> | undefined;
}

/** What `useTreeSelectPopover` needs of its combobox besides the public parts. */
interface PopoverOwner {
  state: unknown;
  link: ComboboxLink;
  box: HTMLElement | null;
  popoverId: string;
  isDialog: boolean;
  label: string;
  searchable: boolean;
  offer: CreateOffer | undefined;
}

/** All that `useTreeSelect` returns. */
export interface OwnedParts<TNode = unknown, TId extends Id = Id> extends TreeSelectParts<TNode, TId> {
  owner: PopoverOwner;
}
