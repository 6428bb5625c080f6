import type { TreeIndex } from '../../tree/tree-index.ts';
import { CascadingSelection } from './cascading-selection.ts';
import { ListedSelection } from './listed-selection.ts';
import type { SelectionSettings } from './selection-model.ts';
import type { Selection } from './selection.ts';
import { EMPTY_LISTS, type Lists, type ValueKind } from './value.ts';

/** Reads a value against one version of the tree, in the way that the settings call for. */
export function readValue(
  index: TreeIndex,
  lists: Lists,
  { cascade, valueMode, valueKind }: Pick<SelectionSettings, 'cascade' | 'valueMode' | 'valueKind'>,
): Selection {
  if (cascade.down && cascade.up) return new CascadingSelection(index, lists, valueMode);
  return new ListedSelection(index, isNoChoice(index, lists, valueKind) ? EMPTY_LISTS : lists, cascade);
}

/** Forms hold `''` for no choice, as a native select does. It is an id only where a loaded node has it. */
export function isNoChoice(index: TreeIndex, lists: Lists, valueKind: ValueKind): boolean {
  return valueKind === 'id' && lists.include[0] === '' && !index.find('');
}
