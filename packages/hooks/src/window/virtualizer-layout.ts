// The only module that imports the virtualizer. It is loaded when a virtual view first has rows of uneven height.
import { Virtualizer } from '@tanstack/react-virtual';
import type { LayOut } from './frame-layout.ts';

const ignore = () => undefined;

export const layOutByVirtualizer: LayOut = (count, sizeOf) => {
  // It gets no element: the scroll position that it would read and correct is not the frame's.
  const virtualizer = new Virtualizer({
    count,
    estimateSize: sizeOf,
    getScrollElement: () => null,
    scrollToFn: ignore,
    observeElementRect: ignore,
    observeElementOffset: ignore,
  });
  const end = virtualizer.getTotalSize();
  return {
    startOf: (index) => virtualizer.measurementsCache[index]?.start ?? end,
    indexAt: (y) => virtualizer.getVirtualItemForOffset(y)?.index ?? 0,
  };
};
