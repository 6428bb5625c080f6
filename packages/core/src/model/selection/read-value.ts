import type { Settings } from '../settings.ts';
import { sameShape } from '../../tree/same-shape.ts';
import type { TreeIndex } from '../../tree/tree-index.ts';
import { CascadingSelection } from './cascading-selection.ts';
import { ListedSelection } from './listed-selection.ts';
import type { Selection } from './selection.ts';
import { sameSets, type Lists } from './value.ts';

/**
 * Reads a value against one version of the tree, in the way that the settings call for.
 * `known` is an earlier reading. If it is of the same ids in a tree of the same shape, its work is kept.
 */
export function readValue(
  index: TreeIndex,
  lists: Lists,
  { cascade, valueMode, isSelectable }: Pick<Settings, 'cascade' | 'valueMode' | 'isSelectable'>,
  known?: Selection,
): Selection {
  if (known && sameSets(known.lists, lists) && sameShape(index, known.index))
    return known.carry(index, lists);
  return cascade.down && cascade.up
    ? new CascadingSelection(index, lists, valueMode)
    : new ListedSelection(index, lists, { cascade, isSelectable });
}
