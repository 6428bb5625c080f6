import {
  useEffect,
  useInsertionEffect,
  useMemo,
  useState,
  useSyncExternalStore,
  type HTMLAttributes,
  type RefCallback,
} from 'react';
import type { SelectionMode } from '../../../core/src/interface/model.ts';
import { internalsOf, type BaseTreeState, type Engine } from '../../../core/src/interface/store.ts';
import { NONE, type Id } from '../../../core/src/interface/tree.ts';
import { developmentChecks } from '../state/development.ts';
import { forEachFeature } from '../state/react-features.ts';
import { useBrowserValue } from '../state/use-browser-value.ts';
import { useLayoutEffect } from '../state/use-layout-effect.ts';
import { useRerender } from '../state/use-rerender.ts';
import { useCommitted } from '../state/use-stage.ts';
import { flag, type PartProps } from './attributes.ts';
import { ViewController, type Rendered } from './controller.ts';
import { selectsMany } from './gestures.ts';
import { listItems, reuseItems, type Item, type ItemOptions, type TreeItem } from './items.ts';
import { createKeyboard } from './keyboard.ts';
import { isOrcaPlatform } from './orca.ts';
import { handleClick, handleClickCapture, handleMouseDown } from './pointer.ts';
import { useFieldsetDisabled } from './use-fieldset-disabled.ts';
import { useLimitText } from './use-limit-text.ts';
import { useSpeechAndAnimation } from './use-speech-and-animation.ts';

/** Up to this many rows are all rendered, so tests, printing and find-in-page need nothing special. */
const MAX_PLAIN_ROWS = 200;

/** The options of `useTreeView`. */
export interface TreeViewOptions<TId extends Id = Id> {
  /** The accessible name. */
  label?: string | undefined;
  /** The height of the scrolling element. Without one it follows its container, up to the window's height. */
  height?: number | string | undefined;
  /** The height of every row in pixels. Without one, rows are measured. */
  rowHeight?: number | undefined;
  /**
   * Whether to render only the rows in view.
   * @default true from 201 rows up
   */
  virtual?: boolean | undefined;
  /** Keeps the ancestors of the top row in view while scrolling. */
  stickyAncestors?: boolean | undefined;
  /** Slides the rows as branches open and close, unless the user asks for reduced motion. */
  animate?: boolean | undefined;
  /** Shows on each closed branch how many are selected inside it. */
  showBranchCounts?: boolean | undefined;
  /** The nodes to mark as at fault. */
  invalidIds?: readonly TId[] | undefined;
  /**
   * The role of the element that gets `treeProps`.
   * @default 'tree'
   */
  role?: 'tree' | 'treegrid' | undefined;
  /** Renders just the rows at these indexes, as for one page. */
  indexes?: readonly number[] | undefined;
}

type ElementProps = PartProps & { ref: RefCallback<HTMLElement> };

/** What `useTreeView` returns. */
export interface TreeView<TNode = unknown, TId extends Id = Id> {
  /** The rows to render, top to bottom. One of kind `'more'` loads when it comes into view. */
  items: readonly TreeItem<TNode, TId>[];
  /** For the element that scrolls. */
  viewportProps: ElementProps;
  /** The `key` of that element. It changes if a content security policy has cost server HTML its styles. */
  viewportKey: number;
  /** For the element with the tree's role, inside the viewport. */
  treeProps: HTMLAttributes<HTMLElement>;
  /** For the rows' parent, which may be that same element. */
  bodyProps: ElementProps;
  /** The state's selection mode. */
  selectionMode: SelectionMode;
  /** Whether more than one row can be selected. */
  isMultiple: boolean;
  /** With `maxSelected`, the limit in words. Show it above the rows: it tells why some boxes are unavailable. */
  limitText: string | undefined;
  /** Whether the user can browse but not change. */
  isReadOnly: boolean;
  /** Whether the tree, or a fieldset around it, is disabled. */
  isDisabled: boolean;
  /** Focuses a visible node's row, or else the tab stop, and brings it into view. */
  focus(this: void, id?: TId): void;
}

/**
 * Gives markup of your own the roles, keys, focus and virtual scrolling of a tree. Call it in a component
 * below the one that holds the state, since it renders on each move of the focus.
 *
 * @example
 * ```tsx
 * const view = useTreeView(state, { label: 'Files' });
 * <div {...view.viewportProps}>
 *   <div {...view.treeProps} {...view.bodyProps}>
 *     {view.items.map((item) => <Row key={item.key} item={item} />)}
 *   </div>
 * </div>;
 * ```
 */
export function useTreeView<TNode, TId extends Id>(
  state: BaseTreeState<TNode, TId>,
  options: TreeViewOptions<NoInfer<TId>> = {},
): TreeView<TNode, TId> {
  return useView(state, options) as unknown as TreeView<TNode, TId>;
}

/** All that `useTreeView` returns. */
interface ViewWithController<TNode = unknown, TId extends Id = Id> extends TreeView<TNode, TId> {
  controller: ViewController;
}

/** The controller behind what `useTreeView` returned. */
export function controllerOf<TNode, TId extends Id>({
  controller,
}: Partial<ViewWithController<TNode, TId>>): ViewController {
  developmentChecks()?.checkView(controller);
  return controller!;
}

function createParts(engine: Engine, { viewportKey = 0 } = {}) {
  const controller = new ViewController(engine);
  return { controller, handleKeyDown: createKeyboard(controller), viewportKey };
}

/** What lasts from render to render: the controller, its keys, and the `key` of the elements that it works on. */
function useParts(engine: Engine) {
  const [parts, setParts] = useState(() => createParts(engine));
  if (parts.controller.engine !== engine) setParts(createParts(engine));

  const { controller, viewportKey } = parts;
  useLayoutEffect(() => {
    // Firefox keeps no text of a style that its policy has blocked, so the elements must be made anew.
    const hasLostStyle = controller.scroller.viewport?.getAttribute('style') === '';
    if (hasLostStyle && viewportKey === 0) setParts(createParts(engine, { viewportKey: 1 }));
  }, [controller, engine, viewportKey]);
  return parts;
}

/** A page that lacks the active row has the tab stop on its first row. */
function keepOnPage(activeIndex: number, indexes: readonly number[] | undefined): number {
  if (!indexes || indexes.includes(activeIndex)) return activeIndex;
  return indexes[0] ?? -1;
}

/** `useTreeView` with its controller, for the hooks that build on it. */
export function useView(state: unknown, options: TreeViewOptions): ViewWithController {
  'use no memo'; // The controller changes behind its version, which React Compiler cannot see.
  const {
    label,
    height,
    rowHeight,
    virtual,
    stickyAncestors,
    showBranchCounts,
    invalidIds = NONE,
    role = 'tree',
    indexes,
  } = options;
  developmentChecks()?.checkRowHeight(rowHeight);
  const { engine, model } = internalsOf(state);
  const { controller, handleKeyDown, viewportKey } = useParts(engine);

  const version = useSyncExternalStore(controller.subscribe, controller.getVersion, () => 0);
  const isOrca = useBrowserValue(isOrcaPlatform, false);
  const rerender = useRerender();
  const isInDisabledFieldset = useFieldsetDisabled(() => controller.scroller.body);
  const faults = useMemo(() => new Set(invalidIds), [invalidIds]);
  const limitText = useLimitText(model);

  const { count } = model.rows;
  const { settings } = model;
  const isMultiple = selectsMany(settings);
  const rendered: Rendered = {
    model,
    rowHeight,
    isPaged: Boolean(indexes),
    isVirtual: !indexes && (virtual ?? count > MAX_PLAIN_ROWS),
    isSticky: !indexes && Boolean(stickyAncestors),
    isDisabled: Boolean(settings.disabled) || isInDisabledFieldset,
    activeIndex: keepOnPage(controller.activeIndexIn(model), indexes),
  };
  const { isVirtual, isDisabled } = rendered;
  const window = controller.scroller.window.withRows(count, rowHeight);
  const itemOptions: ItemOptions = {
    window,
    role: role === 'tree' ? 'treeitem' : 'row',
    faults,
    indexes,
    isOrca,
    showBranchCounts,
  };
  const items = useCommitted<Item[]>((shown) =>
    reuseItems(listItems(controller, rendered, itemOptions), shown),
  );

  // Unlike a layout effect, this lasts while React hides the view, so `reveal` reaches it there too.
  useInsertionEffect(() => controller.register(), [controller]);
  useLayoutEffect(() => controller.connect(), [controller]);
  useLayoutEffect(
    () => forEachFeature(controller.engine, (feature) => feature.onViewMount?.(controller)),
    [controller],
  );
  useEffect(() => forEachFeature(controller.engine, (feature) => feature.onViewRender?.(controller, items)));
  const announces = isOrca || role !== 'tree' || Boolean(settings.loadChildren);
  useSpeechAndAnimation(controller, { announces, isOrca, animate: options.animate });
  useLayoutEffect(() => {
    controller.committed(rendered);
    if (controller.getVersion() !== version) rerender();
  });

  return {
    controller,
    viewportKey,
    items,
    selectionMode: settings.selectionMode,
    isMultiple,
    limitText,
    isReadOnly: Boolean(settings.readOnly),
    isDisabled,
    focus: (id) => controller.focus(id),
    viewportProps: {
      'data-part': 'viewport',
      'data-virtual': flag(isVirtual),
      ref: controller.setViewport,
      style: {
        height,
        // With no limit at all, the view would grow as tall as all its rows and render every one.
        maxHeight: isVirtual && height === undefined ? 'var(--espalier-max-height, 100vh)' : undefined,
        overflow: 'auto',
        overflowAnchor: isVirtual ? 'none' : undefined,
      },
      // Browsers would make it a tab stop of its own. A click on its scrollbar hands the focus to a row.
      tabIndex: -1,
      onFocus(event) {
        if (event.target === event.currentTarget && !isDisabled) controller.focusInPlace();
      },
    },
    treeProps: {
      role,
      'aria-label': label,
      'aria-multiselectable': isMultiple || undefined,
      'aria-busy': model.isCatchingUp || settings.loading || undefined,
      'aria-disabled': isDisabled || undefined,
      // With no rows, the tree itself is the tab stop.
      tabIndex: count === 0 && !isDisabled ? 0 : undefined,
      onKeyDown: handleKeyDown,
      onMouseDown: (event) => handleMouseDown(controller, event),
      onClickCapture: (event) => handleClickCapture(controller, event),
      onClick: (event) => handleClick(controller, event),
      onFocus: (event) => controller.onFocus(event.target),
      onBlur: (event) => controller.onBlur(event.target),
    },
    bodyProps: {
      ref: controller.setBody,
      style: isVirtual
        ? { position: 'relative', display: 'flow-root', height: window.height }
        : { position: 'relative' },
    },
  };
}
