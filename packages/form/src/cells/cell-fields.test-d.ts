import type { TreeState } from 'espalier';
import { useCellFields } from 'espalier/form';
import type { Control } from 'react-hook-form';

declare const control: Control<{ rows: Record<string, { count: number; note: string }> }>;
declare const state: TreeState<{ id: string }, string>;

export function useTypedCells() {
  const cells = useCellFields({
    control,
    name: 'rows',
    state,
    rules: {
      count: { validate: (count, row) => count < row.note.length },
      note: (node) => ({ required: node.id === 'a' }),
    },
  });
  // @ts-expect-error A row has no such key.
  useCellFields({ control, name: 'rows', state, rules: { amount: { min: 0 } } });
  // @ts-expect-error A row has no such key.
  cells.inputProps({ id: 'a' }, 'amount');
  return cells.valuesOf({ id: 'a' }).count?.toFixed();
}
