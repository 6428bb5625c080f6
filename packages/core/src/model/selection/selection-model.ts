import type { Place } from '../../tree/entry.ts';
import type { TreeIndex } from '../../tree/tree-index.ts';
import type { Settings } from '../settings.ts';
import type { ChangeScope, Selection } from './selection.ts';
import type { TreeValue } from './value.ts';

/** The settings that decide what a value means, and what may enter it. */
export type SelectionSettings = Pick<
  Settings,
  | 'selectionMode'
  | 'valueMode'
  | 'valueKind'
  | 'cascade'
  | 'maxSelected'
  | 'getLabel'
  | 'isDisabled'
  | 'isSelectable'
>;

/** All that changing, counting and validating one value needs. A tree's model is one, and so is each column of a matrix. */
export interface SelectionModel {
  readonly index: TreeIndex;
  readonly settings: SelectionSettings;
  readonly selection: Selection;
  /** The value for the app to read. It keeps its identity until it changes. */
  readonly value: TreeValue;
  /** Whether a node or one of its ancestors is disabled. */
  readonly isLocked: (place: Place) => boolean;
  /** What a change to the selection may touch. */
  scope(): ChangeScope;
}
