import type { SavedState } from '../../../core/src/interface/store.ts';
import type { ViewController } from '../view/controller.ts';
import { addListeners } from '../view/listeners.ts';

/** Makes a view's scroll position a part of the saved state. Returns the function that ends this. */
export function keepScroll(view: ViewController): () => void {
  const { scroller } = view;
  const { saving, loading } = view.engine;
  /** A saved position whose row has yet to come, or may still move. */
  let restoring: SavedState['scroll'];

  scroller.onSettle = () => {
    if (!restoring || !scroller.viewport?.clientHeight) return;
    const { model } = view;
    const entry = model.index.find(restoring.id);
    const index = entry ? model.rows.indexOf(entry) : -1;
    if (index >= 0) scroller.moveTo(index, restoring.offset);
    if (model.index.isPending) return;
    if (!entry) loading.fetchNodes([restoring.id]);
    if (!loading.mayStillMove(model, restoring.id)) restoring = undefined;
  };

  const disown = saving.own('scroll', {
    save() {
      if (restoring) return restoring;
      const { id, index, offset } = scroller.readAnchor();
      const isAtTop = index === 0 && offset === 0;
      return id === undefined || isAtTop ? undefined : { id, offset: Math.round(offset) };
    },
    restore(saved) {
      if (saved) loading.fetchNodes([saved.id]);
      restoring = saved;
      scroller.moveTo(0);
      view.render();
    },
  });

  // Once the user takes over, a late load must not move the view.
  function giveUp(): void {
    if (view.model.rows.count > 0) restoring = undefined;
  }
  const listeners = { scroll: saving.touch, wheel: giveUp, pointerdown: giveUp, keydown: giveUp };
  const stopListening = scroller.viewport && addListeners(scroller.viewport, listeners, { passive: true });
  return () => {
    disown();
    stopListening?.();
  };
}
