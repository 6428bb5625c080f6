// A form calls a field dirty unless its value equals the default. So a value that says the same is replaced by the default.
import { sameSets, toLists, type ChangeReason, type Model } from '../../core/src/interface/model.ts';
import { isMatrixShaped, partOfValue, type Matrix } from '../../core/src/interface/store.ts';

/** Whether a tree's new value says what its field's default does. */
export function isBackAt(
  initial: unknown,
  { index, selection, value }: Model,
  reason: ChangeReason,
): boolean {
  // An empty text is a form's way to say that nothing is chosen, unless a node has that id.
  if (initial === '' && value === null) return !index.find('');
  if (typeof initial !== typeof value) return false;
  const lists = toLists(initial);
  // A moved leaf is the same grant under other ancestors, and those must be stored.
  return reason === 'edit' ? sameSets(selection.lists, lists) : selection.meansTheSameAs(lists);
}

/**
 * A matrix's value, with the default's own part for each check that is back at it.
 * It is a new object, since the form writes into it when one part is set.
 */
export function withInitialParts({ value, columns }: Matrix, initial: unknown): unknown {
  if (initial == null || !isMatrixShaped(initial)) return { ...value };

  function isBack(id: string): boolean {
    const lists = toLists(partOfValue(initial, id));
    return columns.get(id)?.selection.meansTheSameAs(lists) ?? sameSets(toLists(value[id]), lists);
  }
  if (Object.keys({ ...initial, ...value }).every(isBack)) return { ...initial };

  const parts = Object.entries(value).map(([id, part]) => {
    const own = partOfValue(initial, id);
    const hasSameShape = own != null && Array.isArray(own) === Array.isArray(part);
    return [id, hasSameShape && isBack(id) ? own : part];
  });
  return Object.fromEntries(parts);
}
