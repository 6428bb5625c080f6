import type { Effect, Payload, Spot } from '../../../core/src/interface/editing.ts';
import type { Editor } from './editor.ts';

/** Payload that has been picked up without a drag, and the place that is chosen for it so far. */
export interface Carrying {
  payload: Payload;
  effect: Effect;
  /** The view that it was picked up in, and the one that it is in now. */
  origin: Editor;
  editor: Editor;
  spot: Spot | undefined;
}

/** What the trees of a page share, as they share one pointer and one keyboard. Only events write to it. */
interface Page {
  editors: Set<Editor>;
  clipboard?: { payload: Payload; effect: Effect } | undefined;
  carrying?: Carrying | undefined;
  dragged?: Payload | undefined;
}

export const page: Page = { editors: /* @__PURE__ */ new Set() };

export function updatePage(patch: Partial<Page>): void {
  Object.assign(page, patch);
  for (const editor of page.editors) {
    editor.paint();
    // A drag is shown by attributes alone.
    if (!('dragged' in patch)) editor.update({});
  }
}
