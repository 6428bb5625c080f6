import { reportFaults, type OnDataError } from './data-error.ts';

/** A node made by `fromPaths`. */
export interface PathNode {
  /** The path from the root to this node. */
  id: string;
  /** The last segment of the path. */
  label: string;
  children?: PathNode[];
}

interface Options {
  /**
   * What divides a path. Of several, ids use the first.
   * Default: `/`, or a backslash if the paths hold backslashes and no `/`.
   */
  separator?: string | readonly string[];
  /** Default: `console.error`. Throw from it to refuse faulty paths. */
  onError?: OnDataError;
}

/**
 * Builds `data` from paths, in any order. Folders need not be listed, doubled and trailing separators
 * are ignored, and paths that name the same place make one node. Siblings keep the order of first mention.
 *
 * @example
 * const data = fromPaths(['src/index.ts', 'src/tree/row.ts', 'README.md']);
 */
export function fromPaths(paths: Iterable<string>, { separator, onError }: Options = {}): PathNode[] {
  const texts = keepTexts(paths, onError);
  const separators = [separator ?? guessSeparator(texts)].flat();
  const [joiner, ...others] = separators;
  if (!joiner || others.includes('')) {
    throw new Error('Espalier: fromPaths was given an empty separator. Pass the text that divides a path.');
  }

  // Absolute paths stay absolute, so that an id is still the app's own path or URL.
  const isAbsolute = texts.every((text) => separators.some((each) => text.startsWith(each)));
  const roots: PathNode[] = [];
  const nodes = new Map<string, PathNode>();

  for (const text of texts) {
    const unified = others.reduce((path, other) => path.split(other).join(joiner), text);
    const labels = unified.split(joiner).filter(Boolean);
    const path = (isAbsolute ? joiner : '') + labels.join(joiner);

    // Climb from the end until a known folder is met: usually that is one step.
    let child: PathNode | undefined;
    let known: PathNode | undefined;
    for (let end = path.length; labels.length > 0;) {
      const id = path.slice(0, end);
      if ((known = nodes.get(id))) break;
      const label = labels.pop()!;
      child = child ? { id, label, children: [child] } : { id, label };
      nodes.set(id, child);
      end -= label.length + joiner.length;
    }
    if (child) (known ? (known.children ??= []) : roots).push(child);
  }
  return roots;
}

function keepTexts(paths: Iterable<unknown>, onError?: OnDataError) {
  // A string is iterable too, and would make a node of each letter.
  if (typeof paths === 'string') {
    throw new Error('Espalier: fromPaths was given one string. Split it into a list of paths first.');
  }

  const texts: string[] = [];
  const missing: number[] = [];
  let index = 0;
  for (const path of paths) {
    if (typeof path !== 'string') missing.push(index);
    else if (path !== '') texts.push(path);
    index++;
  }
  reportFaults(
    onError,
    'missing-id',
    missing,
    (list) =>
      `fromPaths found no string at index ${list}. Such entries are left out. Pass each path as text.`,
  );
  return texts;
}

function guessSeparator(texts: string[]) {
  const holds = (separator: string) => texts.some((text) => text.includes(separator));
  return !holds('/') && holds('\\') ? '\\' : '/';
}
