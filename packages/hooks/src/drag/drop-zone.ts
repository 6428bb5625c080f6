import {
  canHold,
  judgeFor,
  takes,
  type Effect,
  type Judge,
  type Payload,
} from '../../../core/src/interface/editing.ts';
import type { Editor } from '../editing/editor.ts';
import { isCopyModifier } from '../editing/platform.ts';
import { addListeners } from '../view/listeners.ts';
import { payloadOf } from './drag-sources.ts';
import type { Point } from './geometry.ts';
import { createHover, dropSiteUnder, type Pointing } from './hover.ts';
import { listenForPageDrags } from './page-drags.ts';
import type * as dragLibrary from './drag-library.ts';

/** The pointer, and the keys that are held. */
type Input = Point & { altKey: boolean; ctrlKey: boolean };

/** What the drag library tells its handlers. */
interface DragUpdate<TSource> {
  source: TSource;
  location: { current: { input: Input; dropTargets: { element: Element }[] } };
}

/** Browsers know this effect, which shows the "no drop" cursor and drops nothing. The library's types leave it out. */
const REFUSED = 'none' as Effect;

function effectOf({ effects }: Payload, input: Input): Effect {
  return isCopyModifier(input) && effects.includes('copy') ? 'copy' : effects[0]!;
}

/** Makes the viewport one drop target, so that no row has to be one and an empty tree is one too. */
export function createDropZone(library: typeof dragLibrary, editor: Editor, element: HTMLElement) {
  const hover = createHover(editor);
  /** Whether the library has a drag over this view, which `listenForPageDrags` must then leave alone. */
  let isFollowed = false;

  /** The handlers that nodes and things from outside have in common. */
  function follow<TSource>(pointingOf: (source: TSource, input: Input) => Pointing) {
    // Of nested drop targets, the innermost has the drag.
    const read = ({ source, location: { current } }: DragUpdate<TSource>) =>
      current.dropTargets[0]?.element === element ? pointingOf(source, current.input) : undefined;
    function onDrag(update: DragUpdate<TSource>): void {
      const pointing = read(update);
      isFollowed = pointing !== undefined;
      hover.follow(pointing);
    }
    return {
      handlers: { element, onDrag, onDropTargetChange: onDrag },
      siteAt: (source: TSource, input: Input) => dropSiteUnder(editor, pointingOf(source, input)),
      /** Ends the hover, and gives the place of the drop. */
      end(update: DragUpdate<TSource>) {
        const pointing = read(update);
        isFollowed = false;
        hover.follow(undefined);
        return pointing && dropSiteUnder(editor, pointing);
      },
    };
  }

  type Source = Parameters<typeof payloadOf>[0];
  const takesNodes = ({ source }: { source: Source }) => {
    const payload = payloadOf(source);
    return payload !== undefined && editor.isEditable && takes(editor.engine, payload);
  };
  const nodes = follow((source: Source, point) => {
    const payload = payloadOf(source)!;
    return { point, judge: () => judgeFor(editor.engine, payload, effectOf(payload, point)) };
  });

  const takesExternal = () => editor.isEditable && editor.options.onExternalDrop !== undefined;
  const pointingOfExternal = ({ types }: { types: string[] }, point: Point): Pointing => {
    const judge: Judge = ({ to, parent }) => {
      const { canDropExternal } = editor.options;
      const isAllowed = !canDropExternal || canDropExternal({ to, parent: parent.node, types });
      return isAllowed && canHold(editor.model, parent) ? 'allowed' : 'refused';
    };
    return { point, judge: () => judge };
  };
  const external = follow(pointingOfExternal);

  const stops = [
    library.dropTargetForElements({
      ...nodes.handlers,
      canDrop: takesNodes,
      getDropEffect: ({ source, input }) =>
        nodes.siteAt(source, input) ? effectOf(payloadOf(source)!, input) : REFUSED,
      onDrop(update) {
        const site = nodes.end(update);
        const payload = payloadOf(update.source)!;
        if (site) void editor.drop(payload, site, effectOf(payload, update.location.current.input));
      },
    }),
    library.dropTargetForExternal({
      ...external.handlers,
      canDrop: takesExternal,
      getDropEffect: ({ source, input }) => (external.siteAt(source, input) ? 'copy' : REFUSED),
      onDrop(update) {
        const site = external.end(update);
        const { source } = update;
        if (!site) return;
        editor.options.onExternalDrop?.({
          to: site.to,
          parent: site.parent.node,
          types: source.types,
          files: library.getFiles({ source }),
          getData: (type) => source.getStringData(type),
        });
      },
    }),
    listenForPageDrags(element, {
      editor,
      pointingOf: pointingOfExternal,
      isFollowed: () => isFollowed,
      hover: hover.follow,
    }),
    addListeners(element, { scroll: hover.refresh }),
  ];
  // The library warns of an element that cannot scroll, and in jsdom none can.
  if (getComputedStyle(element).overflowY !== 'visible') {
    const getAllowedAxis = () => 'vertical' as const;
    stops.push(
      library.autoScrollForElements({ element, canScroll: takesNodes, getAllowedAxis }),
      library.autoScrollForExternal({ element, canScroll: takesExternal, getAllowedAxis }),
    );
  }

  return {
    refresh: hover.refresh,
    stop() {
      hover.follow(undefined);
      for (const stop of stops) stop();
    },
  };
}
