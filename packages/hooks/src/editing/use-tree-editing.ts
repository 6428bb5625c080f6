import { useMemo, useSyncExternalStore } from 'react';
import { editMessages } from '../../../core/src/interface/messages.ts';
import { internalsOf, type BaseTreeState } from '../../../core/src/interface/store.ts';
import type { Id } from '../../../core/src/interface/tree.ts';
import { useDragging } from '../drag/use-dragging.ts';
import { useLocale } from '../locale/locale-context.ts';
import type { OpenMenu } from '../menu/menu-item.ts';
import { useMenuPlacing } from '../menu/use-menu-place.ts';
import { useLayoutEffect } from '../state/use-layout-effect.ts';
import type { ViewController } from '../view/controller.ts';
import { useEscape } from '../view/use-escape.ts';
import { controllerOf, type TreeView } from '../view/use-tree-view.ts';
import { startRename } from './commands.ts';
import { Editor, type EditorInput } from './editor.ts';
import { cancelMoveOrCut, hasMoveOrCut } from './keys.ts';
import { listen } from './listen.ts';
import { cancelMove, describeMove, finishMove } from './move-mode.ts';
import { wantsMenu, type TreeEditingOptions } from './options.ts';
import { page } from './page.ts';
import { joinPage, takeInRender } from './update-page.ts';
import { useDraft, type TreeDraft } from './use-draft.ts';
import { useRename, type TreeRename } from './use-rename.ts';

/** Nodes that have been picked up by keyboard or menu, and are now in this view. */
export interface TreeMove {
  /** What a drop would do now. */
  text: string;
  /** The keys to go on with. */
  hint: string;
  /** Whether the chosen place takes them. */
  canDrop: boolean;
  /** Puts them there. */
  drop(this: void): void;
  /** Leaves them where they were. */
  cancel(this: void): void;
  /** For the element around the buttons for those two. Focus that goes anywhere else cancels the move. */
  barProps: { 'data-part': 'move-bar' };
}

/** What `useTreeEditing` returns. */
export interface TreeEditing<TId extends Id = Id> {
  /** The rename under way, if any. */
  rename: TreeRename<TId> | undefined;
  /** The row of a new node, after `startAdd`. */
  draft: TreeDraft<TId> | undefined;
  /** Starts renaming a node as soon as it has a row. */
  startRename(this: void, id: TId): void;
  /** The context menu while it is open. Pass it to `ContextMenu`, or show it your own way. */
  menu: OpenMenu | undefined;
  /** The move by keyboard that is under way, if any. */
  move: TreeMove | undefined;
  /** For a live region. Key its content, so that the same text is said again. */
  announcement: { key: number; text: string };
}

/**
 * Gives markup of your own dragging, the editing keys, renaming and the context menu. Call it after `useTreeView`,
 * in the same component. It marks rows with `data-drop`, `data-dragging` and `data-cut`.
 *
 * @example
 * ```tsx
 * const view = useTreeView(state, { label: 'Files' });
 * const { rename, menu, announcement } = useTreeEditing(state, view, { renamable: true, showEditMenu: true });
 * ```
 */
export function useTreeEditing<TNode, TId extends Id>(
  state: BaseTreeState<TNode, TId>,
  view: TreeView<TNode, TId>,
  options: TreeEditingOptions<NoInfer<TNode>, NoInfer<TId>> & {
    /**
     * The width of one level in pixels, by which a drag chooses its depth.
     * @default 20
     */
    indent?: number | undefined;
  } = {},
): TreeEditing<TId> {
  return useEditing(state, controllerOf(view), options as EditorInput['options']) as TreeEditing<TId>;
}

function moveUnderWay(editor: Editor): TreeMove | undefined {
  const { carrying } = page;
  if (carrying?.editor !== editor) return undefined;
  return {
    ...describeMove(carrying),
    drop: () => finishMove(),
    cancel: () => cancelMove(),
    barProps: { 'data-part': 'move-bar' },
  };
}

/** `useTreeEditing` without the app's types. */
function useEditing(state: unknown, view: ViewController, options: EditorInput['options']): TreeEditing {
  'use no memo'; // The page's shared state changes behind the editor's, which React Compiler cannot see.
  const { t } = useLocale(editMessages);
  // A state that lacks the editing feature throws here, and not once the user has typed a new name.
  if (options.renamable || options.removable || options.showEditMenu) void view.engine.editing.rename;
  const input = { model: internalsOf(state).model, options, t };
  // It gets its options and strings with each commit, the first included.
  const editor = useMemo(() => new Editor(view, { model: view.model, options: {}, t: () => '' }), [view]);
  const { renaming, menu, announcement } = useSyncExternalStore(
    editor.subscribe,
    editor.getState,
    editor.getState,
  );

  useLayoutEffect(() => takeInRender(editor, input));
  useLayoutEffect(() => joinPage(editor), [editor]);
  useLayoutEffect(() => {
    const { viewport } = editor.view.scroller;
    return viewport ? listen(editor, viewport) : undefined;
  }, [editor]);
  useDragging(editor, input);
  useMenuPlacing(wantsMenu(options));
  useEscape(
    hasMoveOrCut(editor) && view.scroller.viewport,
    (target) => editor.hitOf({ target }) !== undefined && cancelMoveOrCut(editor),
  );
  const rename = useRename(editor, renaming, input);
  const draft = useDraft(editor, input);

  return {
    rename,
    draft,
    menu,
    announcement,
    startRename: (id) => startRename(editor, id),
    move: moveUnderWay(editor),
  };
}
