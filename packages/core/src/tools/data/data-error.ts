import type { Id } from '../../tree/entry.ts';
import { showValue } from './invisible.ts';

/** A fault in the rows or paths given to `fromParentIds` or `fromPaths`. */
export interface DataError extends Error {
  code: 'missing-id' | 'repeated-id' | 'orphan' | 'cycle';
  /** Every id at fault; the message names the first few. For `missing-id`, positions in the input. */
  ids: Id[];
}

/** Receives the faults of one kind. */
export type OnDataError = (error: DataError) => void;

/** How many of the ids at fault a message names. */
const NAMED = 5;

/** Reports all faults of one kind as one error, so that a bad import cannot flood the console. */
export function reportFaults(
  onError: OnDataError = console.error,
  code: DataError['code'],
  ids: Id[],
  explain: (list: string) => string,
  name: (id: Id, index: number) => string = showValue,
): void {
  if (ids.length === 0) return;
  const more = ids.length > NAMED ? ` and ${ids.length - NAMED} more` : '';
  const list = ids.slice(0, NAMED).map(name).join(', ') + more;
  onError(Object.assign(new Error(`Espalier: ${explain(list)}`), { code, ids }));
}

/** An entry of the input that is at fault: its position, and what stood where an id or a path belongs. */
export interface BadEntry {
  index: number;
  got: unknown;
}

/** Reports entries that give no sound id, by their positions. */
export function reportEntries(
  onError: OnDataError | undefined,
  entries: BadEntry[],
  explain: (list: string) => string,
): void {
  const positions = entries.map(({ index }) => index);
  reportFaults(
    onError,
    'missing-id',
    positions,
    explain,
    (index, at) => `${index} (got ${showValue(entries[at]!.got)})`,
  );
}
