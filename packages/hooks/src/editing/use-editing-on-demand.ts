import { useState } from 'react';
import { internalsOf } from '../../../core/src/interface/store.ts';
import { useLayoutEffect } from '../state/use-layout-effect.ts';
import type { ViewController } from '../view/controller.ts';
import { addListeners } from '../view/listeners.ts';
import { ownRowOf } from '../view/ownership.ts';
import { controllerOf } from '../view/use-tree-view.ts';
import type { TreeEditingOptions } from './options.ts';
import { useOnDemand } from './use-on-demand.ts';

/**
 * Loads the editing code once a view asks for any editing. Keys and right clicks that come sooner are held for it.
 * Returns the module, once it is here, with the view's controller and those events.
 */
export function useEditingOnDemand<T>(
  load: () => Promise<T>,
  given: object,
  props: TreeEditingOptions & { state: unknown },
): [module: T | null | undefined, view: ViewController, held: Event[]] {
  const view = controllerOf(given);
  const hasMenu = props.getMenuItems ?? props.showEditMenu;
  const { settings, state } = internalsOf(props.state).model;
  const isOn = Boolean(
    hasMenu ||
    settings.drag ||
    state.draft ||
    props.selectOnModifiedClick ||
    props.renamable ||
    props.removable ||
    props.onExternalDrop,
  );
  const module = useOnDemand(load, isOn, view.engine);
  const [held] = useState<Event[]>([]);

  useLayoutEffect(() => {
    const { viewport } = view.scroller;
    if (!isOn || module !== undefined || !viewport) return;
    return addListeners(viewport, {
      keydown: (event: Event) => held.push(event),
      contextmenu(event: Event) {
        held.push(event);
        if (hasMenu && ownRowOf(view, event)) event.preventDefault();
      },
    });
  });
  return [module, view, held];
}
