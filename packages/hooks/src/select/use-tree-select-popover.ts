import type { ButtonHTMLAttributes, RefCallback } from 'react';
import { internalsOf } from '../../../core/src/interface/store.ts';
import type { Id } from '../../../core/src/interface/tree.ts';
import type { PartProps } from '../view/attributes.ts';
import { useView, type TreeView, type TreeViewOptions } from '../view/use-tree-view.ts';
import { createButtonProps, handleCreateKey } from './create-button.ts';
import type { OwnedParts, TreeSelectParts } from './tree-select-parts.ts';
import { usePicking } from './use-picking.ts';
import { usePlacement } from './use-placement.ts';

/** What `useTreeSelectPopover` returns: a view, as from `useTreeView`, and the element that floats it. */
export interface TreeSelectPopover<TNode = unknown, TId extends Id = Id> extends TreeView<TNode, TId> {
  /** For the element around the search box and the viewport. */
  popoverProps: PartProps & { ref: RefCallback<HTMLElement> };
  /** For the button under the rows that `onCreate` offers, with its text. Absent while there is no offer. */
  createProps: ButtonHTMLAttributes<HTMLElement> | undefined;
}

/**
 * The popover of a `useTreeSelect`: its place, its focus and its tree. Call it in a component that is mounted inside
 * the root while `select.isOpen`. Its first `<input type="search">`, from `useTreeSearch`, is the search box.
 *
 * @example
 * ```tsx
 * const view = useTreeSelectPopover(select);
 * <div {...view.popoverProps}>
 *   <input {...useTreeSearch(state).inputProps} aria-label="Search" />
 *   <div {...view.viewportProps}>
 *     <div {...view.treeProps} {...view.bodyProps}>{rows}</div>
 *   </div>
 * </div>;
 * ```
 */
export function useTreeSelectPopover<TNode, TId extends Id>(
  select: TreeSelectParts<TNode, TId>,
  options: Pick<
    TreeViewOptions,
    'height' | 'rowHeight' | 'virtual' | 'stickyAncestors' | 'animate' | 'showBranchCounts'
  > = {},
): TreeSelectPopover<TNode, TId> {
  const { owner }: Partial<OwnedParts<TNode, TId>> = select;
  if (!owner?.box) {
    throw new TypeError(
      'Espalier: `useTreeSelectPopover` takes what `useTreeSelect` returned, in a component that is mounted only while `isOpen`.',
    );
  }
  const { state, link, box, popoverId, isDialog, label, searchable, offer } = owner;
  const { close, control } = select;
  const { invalidIds } = control;
  const view = useView(state, { ...options, role: 'tree', label, invalidIds });
  const { model } = internalsOf(state);
  const { setPopover, style, isPositioned } = usePlacement(link, box, close);
  const picking = usePicking({ ...view, model, link, invalidIds, searchable, isPositioned, close });

  return {
    ...(view as unknown as TreeView<TNode, TId>),
    treeProps: picking.treeProps,
    createProps: offer && createButtonProps(offer, link, view.controller),
    popoverProps: {
      ...picking.popoverProps,
      'data-part': 'popover',
      onKeyDownCapture: offer && ((event) => handleCreateKey(event, offer, link, view.controller)),
      ref: setPopover,
      id: popoverId,
      role: isDialog ? 'dialog' : 'group',
      'aria-label': label,
      style,
    },
  };
}
