import type { Effect, Payload, DropSite } from '../../../core/src/interface/editing.ts';
import type { Editor } from './editor.ts';

/** Nodes that have been picked up without a drag, and the place that is chosen for them so far. */
export interface Carrying {
  payload: Payload;
  effect: Effect;
  /** The view that they were picked up in, and the one that they are in now. */
  origin: Editor;
  editor: Editor;
  site: DropSite | undefined;
}

/** What the trees of a page share, as they share one pointer and one keyboard. Only events write to it. */
export interface Page {
  editors: Set<Editor>;
  clipboard?: { payload: Payload; effect: Effect } | undefined;
  carrying?: Carrying | undefined;
  dragged?: Payload | undefined;
}

export const page: Page = { editors: /* @__PURE__ */ new Set() };
