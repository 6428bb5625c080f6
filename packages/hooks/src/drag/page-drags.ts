import { takes } from '../../../core/src/interface/editing.ts';
import type { Editor } from '../editing/editor.ts';
import { page } from '../editing/page.ts';
import { addListeners } from '../view/listeners.ts';
import type { Point } from './geometry.ts';
import { dropSiteUnder, type Pointing } from './hover.ts';

interface Input {
  editor: Editor;
  /** Whether the drag library is following the present drag over this view. */
  isFollowed(this: void): boolean;
  pointingOf(this: void, source: { types: string[] }, point: Point): Pointing;
  hover(this: void, pointing: Pointing | undefined): void;
}

/** A browser drops nothing with an effect that the source does not allow. */
function allowedEffectOf({ effectAllowed }: DataTransfer): DataTransfer['dropEffect'] {
  if (effectAllowed === 'move' || effectAllowed === 'linkMove') return 'move';
  return effectAllowed === 'link' ? 'link' : 'copy';
}

/** Takes drags of the page's own elements that carry one of `pageDropTypes`. The drag library leaves those alone. */
export function listenForPageDrags(
  element: HTMLElement,
  { editor, isFollowed, pointingOf, hover }: Input,
): () => void {
  let isOver = false;
  const typesOf = ({ dataTransfer }: DragEvent) => [...(dataTransfer?.types ?? [])];
  const read = (event: DragEvent) => pointingOf({ types: typesOf(event) }, event);

  function isWanted(event: DragEvent): boolean {
    const { pageDropTypes, onExternalDrop } = editor.options;
    const isOwnKind = page.dragged !== undefined && takes(editor.engine, page.dragged);
    if (!onExternalDrop || !editor.isEditable || isOwnKind || isFollowed()) return false;
    // Browsers keep types in lower case.
    return Boolean(pageDropTypes?.some((type) => typesOf(event).includes(type.toLowerCase())));
  }

  function over(event: DragEvent): void {
    if (!isWanted(event)) return;
    isOver = true;
    hover(read(event));
    const transfer = event.dataTransfer!;
    event.preventDefault();
    transfer.dropEffect = editor.hovered ? allowedEffectOf(transfer) : 'none';
  }

  function leave(): void {
    if (isOver) hover(undefined);
    isOver = false;
  }

  return addListeners(element, {
    dragenter: over,
    dragover: over,
    dragleave({ relatedTarget }: DragEvent) {
      if (!element.contains(relatedTarget as Node | null)) leave();
    },
    drop(event: DragEvent) {
      const site = isOver && dropSiteUnder(editor, read(event));
      leave();
      if (!site) return;
      event.preventDefault();
      const transfer = event.dataTransfer!;
      const types = typesOf(event);
      editor.options.onExternalDrop?.({
        to: site.to,
        parent: site.parent.node,
        types,
        files: [...transfer.files],
        getData: (type) => (types.includes(type.toLowerCase()) ? transfer.getData(type) : null),
      });
    },
  });
}
