// What other packages may import of the store and its features. It is no part of the public API.
export { createEngine, type Engine, type OptionalFeatures } from '../entries/engine.ts';
export type { FeatureName, LiteTreeState, WithoutOptions } from '../entries/optional.ts';
export { internalsOf, snapshotOf, type Internals } from '../entries/snapshot.ts';
export { checkOptions, guardStandIn, refusingActions, withStandIns } from '../entries/stand-ins.ts';
export type { MatrixBeforeChangeEvent, TreeOptions } from '../entries/tree-options.ts';
export type { BaseTreeState, TreeState, WithAnyState } from '../entries/tree-state.ts';
export { findHints } from '../features/faults/hints.ts';
export { levelsFeature, type LevelActions } from '../features/levels/levels-feature.ts';
export { loadingFeature, type LoadingActions } from '../features/loading/loading-feature.ts';
export { reportShown, type TreeNotice } from '../features/notices.ts';
export type { ViewHandle } from '../features/ports.ts';
export { branchesToCheckAgain, mayBeAmbiguous } from '../features/selection/ambiguous-branches.ts';
export type { ValuePart } from '../features/selection/pipeline.ts';
export type { SavedState, StateSlice } from '../features/saved-state/format.ts';
export { startPersisting, type Persistence, type StateStorage } from '../features/saved-state/persist.ts';
export {
  savedStateFeature,
  type SavedStateActions,
  type SaveOptions,
} from '../features/saved-state/saved-state-feature.ts';
export type { CheckColumn } from '../features/matrix/check-column.ts';
export {
  findNeeds,
  headerOf,
  isMatrixShaped,
  partOfValue,
  type AnyCheck,
  type MatrixCheck,
  type MatrixIssue,
  type MatrixValue,
} from '../features/matrix/check.ts';
export {
  MatrixStore,
  type MatrixChangeDetails,
  type MatrixOptions,
} from '../features/matrix/matrix-store.ts';
export { Matrix } from '../features/matrix/matrix.ts';
export {
  faultOfMatrixValue,
  impliesIssue,
  inColumn,
  validateMatrix,
  type MatrixTranslate,
} from '../features/matrix/validate-matrix.ts';
export { cellsOfText } from '../tools/pasting/cells.ts';
export { canLoadNamed, loadNamed, MAX_SEARCHED_NAMES } from '../tools/pasting/load-named.ts';
export { findNamed, nameKeyOf } from '../tools/pasting/names.ts';
export { checkModes } from '../model/check-modes.ts';
export { catchUp } from '../model/recheck/catch-up.ts';
export { runInSlices } from '../tree/slices.ts';
