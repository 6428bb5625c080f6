import { isDraggable, pickUp, type Payload } from '../../../core/src/interface/editing.ts';
import type { Editor } from '../editing/editor.ts';
import { cancelMove } from '../editing/move-mode.ts';
import { updatePage } from '../editing/update-page.ts';
import { focusedElementNear, indexOfElement, rowElementsOf } from '../view/elements.ts';
import { addCaptureListeners } from '../view/listeners.ts';
import { belongsToOthers } from '../view/ownership.ts';
import type * as dragLibrary from './drag-library.ts';

/** The key of the payload in a drag's data. Drags without it belong to someone else. */
const PAYLOAD = 'espalier';

export function payloadOf({ data }: { data: Record<string, unknown> }): Payload | undefined {
  return data[PAYLOAD] as Payload | undefined;
}

/**
 * A browser tells nobody when a drag is cancelled whose row has left the document, and the edge would scroll on.
 * It sends no pointer or key events during a drag, so the first of them means that it is over.
 */
function watchForEnd(row: HTMLElement): () => void {
  const view = row.ownerDocument.defaultView!;
  function end(): void {
    if (!row.isConnected) view.dispatchEvent(new DragEvent('dragend'));
  }
  return addCaptureListeners(view, { pointermove: end, pointerup: end, keyup: end });
}

/** Keeps the rendered rows draggable. Call `refresh` after each render. */
export function createDragSources(library: typeof dragLibrary, editor: Editor, viewport: HTMLElement) {
  const registered = new Map<HTMLElement, () => void>();
  let press: PointerEvent | undefined;
  let payload: Payload | undefined;
  let stopWatching: (() => void) | undefined;
  const entryOf = (element: HTMLElement) => editor.model.rows.at(indexOfElement(element))?.entry;

  function register(element: HTMLElement): () => void {
    return library.draggable({
      element,
      canDrag() {
        // A long press cannot both drag and open the menu, which has the same moves.
        const isForMenu = press?.pointerType === 'touch' && editor.hasMenu;
        const isInControl = press?.target && belongsToOthers(element, press.target);
        const isBarred = editor.view.isDisabled || isForMenu || isInControl;
        const entry = isBarred ? undefined : entryOf(element);
        payload = entry && pickUp(editor.engine, entry);
        return payload !== undefined;
      },
      getInitialData: () => ({ [PAYLOAD]: payload }),
      getInitialDataForExternal: () => editor.options.getDragData?.(payload!.nodes) ?? {},
      onDragStart() {
        // The row with the focus stays rendered, however far the drag scrolls.
        if (!element.contains(focusedElementNear(element))) element.focus({ preventScroll: true });
        stopWatching = watchForEnd(element);
      },
      onGenerateDragPreview: ({ nativeSetDragImage }) =>
        library.setCustomNativeDragPreview({
          nativeSetDragImage,
          getOffset: library.pointerOutsideOfPreview({ x: '12px', y: '8px' }),
          render({ container }) {
            const preview = container.appendChild(container.ownerDocument.createElement('div'));
            preview.dataset.espalier = 'drag-preview';
            preview.textContent = editor.nameOfPayload(payload!);
          },
        }),
    });
  }

  function keepOnly(wanted: ReadonlySet<HTMLElement>): void {
    for (const [element, unregister] of registered) {
      if (wanted.has(element)) continue;
      unregister();
      registered.delete(element);
    }
    for (const element of wanted) {
      if (!registered.has(element)) registered.set(element, register(element));
      // A link or an image would start a drag of its own.
      for (const inner of element.querySelectorAll<HTMLElement>('[data-part="label"][href], img'))
        inner.draggable = false;
    }
  }

  const stops = [
    addCaptureListeners(viewport, {
      pointerdown(event: PointerEvent) {
        press = event;
      },
    }),
    // A monitor hears the end of a drag even if its row has scrolled out of the document.
    library.monitorForElements({
      canMonitor: ({ source }) => payloadOf(source) !== undefined,
      onDragStart({ source }) {
        cancelMove({ returnsFocus: false });
        updatePage({ dragged: payloadOf(source) });
      },
      onDrop() {
        stopWatching?.();
        updatePage({ dragged: undefined });
      },
    }),
  ];

  return {
    refresh() {
      const { body } = editor.view.scroller;
      const { renaming } = editor.getState();
      const rows = (body ? rowElementsOf(body) : []).filter((element) => {
        const entry = entryOf(element);
        // In a draggable element, the mouse cannot select an input's text.
        return entry && entry.id !== renaming && isDraggable(editor.model, entry);
      });
      keepOnly(new Set(rows));
    },
    stop() {
      keepOnly(new Set());
      stopWatching?.();
      for (const stop of stops) stop();
    },
  };
}
