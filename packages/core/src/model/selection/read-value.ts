import type { TreeIndex } from '../../tree/tree-index.ts';
import { CascadingSelection } from './cascading-selection.ts';
import { ListedSelection, type Cascade } from './listed-selection.ts';
import type { Selection } from './selection.ts';
import type { Lists, ValueMode } from './value.ts';

/** Reads a value against one version of the tree, in the way that the settings call for. */
export function readValue(
  index: TreeIndex,
  lists: Lists,
  { cascade, valueMode }: { cascade: Cascade; valueMode: ValueMode },
): Selection {
  return cascade.down && cascade.up
    ? new CascadingSelection(index, lists, valueMode)
    : new ListedSelection(index, lists, cascade);
}
