import { internalsOf, type BaseTreeState } from '../../../core/src/interface/store.ts';
import type { Id } from '../../../core/src/interface/tree.ts';
import { useLayoutEffect } from '../state/use-layout-effect.ts';
import { addListeners } from '../view/listeners.ts';
import { ownRowOf } from '../view/ownership.ts';
import { controllerOf, type TreeView } from '../view/use-tree-view.ts';
import { wantsMenu, type TreeEditingOptions } from './options.ts';
import { useOnDemand } from './use-on-demand.ts';

/**
 * Loads a module of yours that calls `useTreeEditing`, once the state or the options ask for any editing, and returns
 * it when it is here. Keys and right clicks that come sooner are acted on then. A failure goes to `onError`.
 *
 * @param load Must be the same function on every render.
 * @example
 * ```tsx
 * const editing = useEditingOnDemand(state, view, options, loadEditing);
 * return editing && <editing.Layer state={state} view={view} options={options} />;
 * ```
 */
export function useEditingOnDemand<TNode, TId extends Id, TModule extends object>(
  state: BaseTreeState<TNode, TId>,
  view: TreeView<TNode, TId>,
  options: TreeEditingOptions<NoInfer<TNode>, NoInfer<TId>>,
  load: () => Promise<TModule>,
): TModule | undefined {
  const controller = controllerOf(view);
  const { model } = internalsOf(state);
  const hasMenu = wantsMenu(options);
  const isWanted = Boolean(
    hasMenu ||
    model.settings.drag ||
    model.state.draft ||
    options.selectOnModifiedClick ||
    options.renamable ||
    options.removable ||
    options.onExternalDrop,
  );
  const module = useOnDemand(load, isWanted, controller.engine);
  const isLoading = isWanted && module === undefined;

  useLayoutEffect(() => {
    const { scroller, heldEvents } = controller;
    if (!isLoading || !scroller.viewport) return;
    return addListeners(scroller.viewport, {
      keydown: (event: Event) => heldEvents.push(event),
      contextmenu(event: Event) {
        heldEvents.push(event);
        if (hasMenu && ownRowOf(controller, event)) event.preventDefault();
      },
    });
  });
  return module ?? undefined;
}
