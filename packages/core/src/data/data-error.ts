import type { Id } from '../tree/entry.ts';

/** A fault in the rows or paths given to `fromParentIds` or `fromPaths`. */
export interface DataError extends Error {
  code: 'missing-id' | 'repeated-id' | 'orphan' | 'cycle';
  /** Every id at fault; the message names the first few. For `missing-id`, positions in the input. */
  ids: Id[];
}

/** Receives the faults of one kind. */
export type OnDataError = (error: DataError) => void;

const NAMED = 5;

/** Reports all faults of one kind as one error, so that a bad import cannot flood the console. */
export function reportFaults(
  onError: OnDataError = console.error,
  code: DataError['code'],
  ids: Id[],
  explain: (list: string) => string,
  name: (id: Id, index: number) => string = (id) => JSON.stringify(id),
): void {
  if (ids.length === 0) return;
  const more = ids.length > NAMED ? ` and ${ids.length - NAMED} more` : '';
  const list = ids.slice(0, NAMED).map(name).join(', ') + more;
  onError(Object.assign(new Error(`Espalier: ${explain(list)}`), { code, ids }));
}
