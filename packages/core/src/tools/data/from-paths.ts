import type { Id } from '../../tree/entry.ts';
import { reportFaults, type OnDataError } from './data-error.ts';
import { showValue } from './invisible.ts';
import { createPathTree, type PathTree } from './path-tree.ts';
import { readPaths, type PathEntry, type RowReaders, type Segments } from './read-paths.ts';

/** A node made by `fromPaths`. */
export interface PathNode {
  /** The path from the root to this node. */
  id: string;
  /** The last segment of the path. */
  label: string;
  children?: PathNode[];
}

/** A node made by `fromPaths` from rows. One that no row lists has its path as id, and none of the rows' fields. */
export type PathRow<Row, TId extends Id = OwnId<Row>> = Partial<Omit<Row, keyof PathNode>> & {
  id: TId | string;
  label: string;
  children?: PathRow<Row, TId>[];
};

type OwnId<Row> = 'id' extends keyof Row ? Extract<Row['id'], Id> : never;

interface Options {
  /**
   * What divides a path. Of several, ids use the first.
   * @default '/', or a backslash if the paths hold backslashes and no slash
   */
  separator?: string | readonly string[];
  /**
   * Gets the faults of the paths. Throw from it to refuse them.
   * @default console.error
   */
  onError?: OnDataError;
}

interface RowOptions<Row, TId extends Id> extends Options, RowReaders<Row> {
  getId?: (row: Row) => TId | null | undefined;
}

/**
 * Builds `data` from paths, in any order. Folders need not be listed, doubled and trailing separators
 * are ignored, and paths that name the same place make one node. Siblings keep the order of first mention.
 *
 * @example
 * const data = fromPaths(['src/index.ts', 'src/tree/row.ts', 'README.md']);
 */
export function fromPaths(paths: Iterable<string | Segments>, options?: Options): PathNode[];
/**
 * Builds `data` from rows whose path `getPath` gives. A row's id and fields reach its node.
 *
 * @example
 * const data = fromPaths(rows, { getPath: (row) => [row.tier1, row.tier2, row.tier3] });
 */
export function fromPaths<Row extends object, TId extends Id = OwnId<Row>>(
  rows: Iterable<Row>,
  options: RowOptions<Row, TId> & Required<Pick<RowReaders<Row>, 'getPath'>>,
): PathRow<Row, NoInfer<TId>>[];
/**
 * Builds `data` from rows that have a `path`. A row's id and fields reach its node.
 *
 * @example
 * const data = fromPaths([{ id: 7, path: 'Home > Towels', stock: 12 }], { separator: ' > ' });
 */
export function fromPaths<
  Row extends { path?: string | Segments | null | undefined },
  TId extends Id = OwnId<Row>,
>(rows: Iterable<Row>, options?: RowOptions<Row, TId>): PathRow<Row, NoInfer<TId>>[];
// The last signature is the one that `ReturnType` and a callback such as `.then(fromPaths)` see.
/** Builds `data` from paths. */
export function fromPaths(paths: Iterable<string>, options?: Options): PathNode[];
export function fromPaths(given: Iterable<unknown>, options: RowOptions<object, Id> = {}): object[] {
  const { separator, onError } = options;
  const entries = readPaths(given, options, onError);
  const texts = entries.map(({ path }) => path).filter((path) => typeof path === 'string');
  const separators = [separator ?? guessSeparator(texts)].flat();
  const [joiner, ...others] = separators;
  if (!joiner || others.includes('')) {
    throw new Error('Espalier: fromPaths was given an empty separator. Pass the text that divides a path.');
  }
  if (separator === undefined) reportArrows(texts, joiner, onError);

  // Absolute paths stay absolute, so that an id is still the app's own path or URL.
  const isAbsolute =
    texts.length > 0 && texts.every((text) => separators.some((each) => text.startsWith(each)));
  const tree = createPathTree(isAbsolute ? joiner : '', joiner);
  const divide = (text: string) =>
    others.reduce((path, other) => path.split(other).join(joiner), text).split(joiner);
  const withGaps: string[] = [];
  for (const entry of entries) {
    const { path } = entry;
    const labels = (typeof path === 'string' ? divide(path) : path).filter(Boolean);
    const hasGap = typeof path !== 'string' && path.slice(0, labels.length).includes('');
    if (hasGap) withGaps.push(labels.join(joiner));
    tree.add(labels, entry);
  }

  const repeatedIds = entries.some(canClash) ? tree.settleIds() : [];
  reportFaults(
    onError,
    'orphan',
    withGaps,
    (list) =>
      `fromPaths found an empty tier above ${list}. The tiers after it have moved up. Fill in every tier down to the row's own; merged cells leave such gaps.`,
  );
  reportRepeats(tree, repeatedIds, onError);
  return tree.roots();
}

/** A path that is text is its own id, and cannot clash with another. */
function canClash({ path, fields }: PathEntry): boolean {
  return fields !== undefined || typeof path !== 'string';
}

function reportRepeats(tree: PathTree, repeatedIds: Id[], onError?: OnDataError) {
  const lookAlikes = tree.findLookAlikes();
  reportFaults(
    onError,
    'repeated-id',
    [...tree.repeatedPaths],
    (list) =>
      `fromPaths found more than one row with the path ${list}. A later row is kept, beside the first, only if it has an id of its own. Give each row its own path.`,
  );
  reportFaults(
    onError,
    'repeated-id',
    repeatedIds,
    (list) =>
      `fromPaths found more than one node with the id ${list}. One keeps it, and the others get an id made of their path. Give each row its own id, and use a separator that no segment holds.`,
  );
  reportFaults(
    onError,
    'repeated-id',
    lookAlikes.map(({ later }) => later.node.id),
    (list) =>
      `fromPaths found names that differ only in spaces, invisible characters or the way they are typed: ${list}. Each is a node of its own. Spell them alike.`,
    (_, at) => `${showValue(lookAlikes[at]!.first.path)} beside ${showValue(lookAlikes[at]!.later.path)}`,
  );
}

function guessSeparator(texts: string[]) {
  const holds = (separator: string) => texts.some((text) => text.includes(separator));
  return !holds('/') && holds('\\') ? '\\' : '/';
}

/** A taxonomy that is read without its separator would come out as a flat list, which looks like success. */
function reportArrows(texts: string[], separator: string, onError?: OnDataError) {
  const withArrows = texts.filter((text) => text.includes(' > '));
  if (withArrows.length <= texts.filter((text) => text.includes(separator)).length) return;
  reportFaults(
    onError,
    'orphan',
    withArrows,
    (list) =>
      `fromPaths divided the paths at ${showValue(separator)}, but more of them hold " > ", such as ${list}. Pass the separator that is meant.`,
  );
}
