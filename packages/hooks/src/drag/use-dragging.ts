import { useEffect, useRef } from 'react';
import type { Editor, EditorInput } from '../editing/editor.ts';
import { useOnDemand } from '../editing/use-on-demand.ts';
import { useLayoutEffect } from '../state/use-layout-effect.ts';
import { createDragSources } from './drag-sources.ts';
import { createDropZone } from './drop-zone.ts';

const loadLibrary = () => import('./drag-library.ts');

/** Makes a view's rows draggable and its viewport take drops, while the state has `drag`. */
export function useDragging(editor: Editor, { model, options }: EditorInput): void {
  const isOn = Boolean(model.settings.drag);
  const library = useOnDemand(loadLibrary, isOn, editor.engine);
  const parts = useRef<{ refresh(): void }[]>([]);

  useLayoutEffect(() => {
    const { viewport } = editor.view.scroller;
    if (!library || !isOn || !viewport) return;
    // The library listens on the page's own document. Elsewhere a row could be picked up but never dropped.
    if (viewport.getRootNode() !== document) return;
    const made = [createDragSources(library, editor, viewport), createDropZone(library, editor, viewport)];
    parts.current = made;
    return () => {
      parts.current = [];
      for (const part of made) part.stop();
    };
  }, [library, editor, isOn]);

  useLayoutEffect(() => {
    for (const part of parts.current) part.refresh();
  });

  const lacksDragging = Boolean(options.onExternalDrop) && !isOn;
  useEffect(() => {
    if (lacksDragging)
      editor.engine.store.report('`onExternalDrop` needs dragging. Pass `drag: {}` to `useTreeState`.');
  }, [editor, lacksDragging]);
}
