// What other packages may import of editing, dragging and menus. It is no part of the public API.
export { dropSiteAimedAt, type Aim } from '../tools/drag/aim.ts';
export { travelLinked } from '../tools/drag/linked-history.ts';
export {
  effectsOf,
  isDraggable,
  pickUp,
  subjectsOf,
  takes,
  type Effect,
  type Payload,
} from '../tools/drag/payload.ts';
export { dropSiteOf, type DropSite } from '../tools/drag/drop-sites.ts';
export { nextDropSite, nudged, pasteSites, dropSiteBeside, type Nudge } from '../tools/drag/steps.ts';
export { stopAbove } from '../tools/drag/stops.ts';
export { transfer } from '../tools/drag/transfer.ts';
export { canHold, carriedAround, destinationOf, judgeFor, type Judge } from '../tools/drag/verdict.ts';
export type { NodeDraft } from '../features/editing/draft.ts';
export type { Destination, EditOptions } from '../features/editing/edit.ts';
export { editingFeature } from '../features/editing/editing-feature.ts';
