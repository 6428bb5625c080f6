import type { Id } from '../../tree/entry.ts';
import { isBlankCell, visibleText } from './invisible.ts';
import type { PathEntry } from './read-paths.ts';

interface Node {
  id: Id;
  label: string;
  children?: Node[];
}

/** A node while the tree is being built. */
interface Place {
  node: Node;
  path: string;
  /** The entry whose row the node has taken its fields from. */
  entry?: PathEntry;
  /** The children, by their names in Unicode's composed form: macOS writes "é" as two characters, others as one. */
  below?: Map<string, Place>;
}

/** Text that may hold more than meets the eye. Nearly all names fail this quick test, and need no closer look. */
const MAY_HIDE = /^ | $| {2}|[^\S ]|[\p{Cc}\p{Cf}]/u;

/** In a sheet with a column for each tier, a parent's name is typed again on every row, and not always alike. */
const plainSpelling = (name: string) => visibleText(name.normalize('NFKC')).toLowerCase().replace(/\.$/, '');

/** Collects paths into nodes. `lead` starts every path, and `joiner` stands between its segments. */
export function createPathTree(lead: string, joiner: string) {
  const top: Place = { node: { id: '', label: '' }, path: '' };
  const places: Place[] = [];
  /** The parents whose children's names need comparing, each with the form in which to compare them. */
  const doubtfulParents = new Map<Place, (name: string) => string>();
  /** The paths that more than one row has. */
  const repeatedPaths = new Set<string>();

  function addChild(parent: Place, label: string, path: string): Place {
    const place = { node: { id: path, label }, path };
    (parent.node.children ??= []).push(place.node);
    places.push(place);
    return place;
  }

  function add(labels: string[], entry: PathEntry): void {
    // Each id is cut from the path as it was written, so that it still names the app's own file.
    const path = lead + labels.join(joiner);
    let end = lead.length - joiner.length;
    let parent = top;
    let place = top;
    for (const label of labels) {
      end += joiner.length + label.length;
      parent = place;
      const name = label.normalize();
      let child = (parent.below ??= new Map<string, Place>()).get(name);
      if (!child) {
        parent.below.set(name, (child = addChild(parent, label, path.slice(0, end))));
        if (typeof entry.path !== 'string') doubtfulParents.set(parent, plainSpelling);
        else if (MAY_HIDE.test(label)) doubtfulParents.set(parent, visibleText);
      }
      place = child;
    }
    if (!entry.row || place === top) return;

    if (place.entry) {
      repeatedPaths.add(path);
      if (entry.id === undefined || entry.id === place.entry.id) return;
      place = addChild(parent, labels.at(-1)!, path);
    }
    place.entry = entry;
    const { children: _, id: __, label, ...fields } = entry.row as PathEntry['row'] & { children?: unknown };
    // Defined rather than assigned, since a file may have a column named "__proto__".
    Object.defineProperties(place.node, Object.getOwnPropertyDescriptors(fields));
    if (typeof label === 'string' && !isBlankCell(label)) place.node.label = label;
  }

  /** Gives each row's id to its node, and makes the other ids unique. Returns the ids that were wanted twice. */
  function settleIds(): Id[] {
    const taken = new Set<Id>();
    const repeated = new Set<Id>();
    const withPathAsId = places.filter(({ node, entry }) => {
      if (entry?.id === undefined) return true;
      if (taken.has(entry.id)) return repeated.add(entry.id);
      taken.add((node.id = entry.id));
      return false;
    });
    for (const { node, path } of withPathAsId) {
      let id = path;
      for (let count = 2; taken.has(id); count++) id = `${path} (${count})`;
      if (id !== path) repeated.add(path);
      taken.add((node.id = id));
    }
    return [...repeated];
  }

  /** The pairs of siblings whose names differ so little that they were probably meant to be one. */
  function findLookAlikes(): [Place, Place][] {
    return [...doubtfulParents].flatMap(([{ below }, simplify]) => {
      const firsts = new Map<string, Place>();
      return [...below!].flatMap(([name, place]): [Place, Place][] => {
        const first = firsts.get(simplify(name));
        if (!first) firsts.set(simplify(name), place);
        return first ? [[first, place]] : [];
      });
    });
  }

  return { add, settleIds, findLookAlikes, repeatedPaths, roots: () => top.node.children ?? [] };
}
