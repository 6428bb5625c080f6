// What other packages may import of editing, dragging and menus. It is no part of the public API.
export { spotAimedAt, type Aim } from '../drag/aim.ts';
export { travelLinked } from '../drag/linked-history.ts';
export {
  effectsOf,
  isDraggable,
  pickUp,
  subjectsOf,
  takes,
  type Effect,
  type Payload,
} from '../drag/payload.ts';
export { spotOf, type Spot } from '../drag/spots.ts';
export { nextSpot, nudged, pasteSpots, spotBeside, type Nudge } from '../drag/steps.ts';
export { transfer } from '../drag/transfer.ts';
export { canHold, carriedAround, destinationOf, judgeFor, type Judge } from '../drag/verdict.ts';
export type { NodeDraft } from '../features/editing/draft.ts';
export type { Destination, EditOptions } from '../features/editing/edit.ts';
export { editingFeature } from '../features/editing/editing-feature.ts';
