import type { Id } from '../../tree/entry.ts';
import { isBlankCell, visibleText } from './invisible.ts';
import type { PathEntry } from './read-paths.ts';

interface Node {
  id: Id;
  label: string;
  children?: Node[];
}

/** A node while the tree is being built. */
interface Draft {
  node: Node;
  path: string;
  /** The entry whose row the node has taken its fields from. */
  entry?: PathEntry;
  /** The children, by their names in Unicode's composed form: macOS writes "é" as two characters, others as one. */
  below?: Map<string, Draft>;
}

/** Text that may hold more than meets the eye. Nearly all names fail this quick test, and need no closer look. */
const MAY_HIDE = /^ | $| {2}|[^\S ]|[\p{Cc}\p{Cf}]/u;

/** In a sheet with a column for each tier, a parent's name is typed again on every row, and not always alike. */
const plainSpelling = (name: string) => visibleText(name.normalize('NFKC')).toLowerCase().replace(/\.$/, '');

function giveFields(node: Node, { id: _, label, ...fields }: Record<string, unknown>): void {
  // Defined rather than assigned, since a file may have a column named "__proto__".
  Object.defineProperties(node, Object.getOwnPropertyDescriptors(fields));
  if (typeof label === 'string' && !isBlankCell(label)) node.label = label;
}

/** Collects paths into nodes. `lead` starts every path, and `joiner` stands between its segments. */
export function createPathTree(lead: string, joiner: string) {
  const top: Draft = { node: { id: '', label: '' }, path: '' };
  const drafts: Draft[] = [];
  /** The parents whose children's names need comparing, each with the form in which to compare them. */
  const doubtfulParents = new Map<Draft, (name: string) => string>();
  /** The paths that more than one row has. */
  const repeatedPaths = new Set<string>();

  function addChild(parent: Draft, label: string, path: string): Draft {
    const draft = { node: { id: path, label }, path };
    parent.node.children ??= [];
    parent.node.children.push(draft.node);
    drafts.push(draft);
    return draft;
  }

  /** Makes the nodes along a path that are not there yet. */
  function add(labels: string[], entry: PathEntry): void {
    // Each id is cut from the path as it was written, so that it still names the app's own file.
    const path = lead + labels.join(joiner);
    let end = lead.length - joiner.length;
    let parent = top;
    let draft = top;
    for (const label of labels) {
      end += joiner.length + label.length;
      parent = draft;
      parent.below ??= new Map();
      const name = label.normalize();
      let child = parent.below.get(name);
      if (!child) {
        child = addChild(parent, label, path.slice(0, end));
        parent.below.set(name, child);
        if (typeof entry.path !== 'string') doubtfulParents.set(parent, plainSpelling);
        else if (MAY_HIDE.test(label)) doubtfulParents.set(parent, visibleText);
      }
      draft = child;
    }
    if (!entry.fields || draft === top) return;

    if (draft.entry) {
      repeatedPaths.add(path);
      if (entry.id === undefined || entry.id === draft.entry.id) return;
      draft = addChild(parent, labels.at(-1)!, path);
    }
    draft.entry = entry;
    giveFields(draft.node, entry.fields);
  }

  /** Gives each row's id to its node, and makes the other ids unique. Returns the ids that were wanted twice. */
  function settleIds(): Id[] {
    const taken = new Set<Id>();
    const repeated = new Set<Id>();
    const withPathAsId: Draft[] = [];
    for (const draft of drafts) {
      const id = draft.entry?.id;
      if (id === undefined || taken.has(id)) {
        if (id !== undefined) repeated.add(id);
        withPathAsId.push(draft);
      } else {
        draft.node.id = id;
        taken.add(id);
      }
    }
    for (const { node, path } of withPathAsId) {
      let id = path;
      for (let count = 2; taken.has(id); count++) id = `${path} (${count})`;
      if (id !== path) repeated.add(path);
      node.id = id;
      taken.add(id);
    }
    return [...repeated];
  }

  /** The pairs of siblings whose names differ so little that they were probably meant to be one. */
  function findLookAlikes(): { first: Draft; later: Draft }[] {
    const pairs = [];
    for (const [parent, simplify] of doubtfulParents) {
      const firsts = new Map<string, Draft>();
      for (const [name, draft] of parent.below!) {
        const first = firsts.get(simplify(name));
        if (first) pairs.push({ first, later: draft });
        else firsts.set(simplify(name), draft);
      }
    }
    return pairs;
  }

  return { add, settleIds, findLookAlikes, repeatedPaths, roots: () => top.node.children ?? [] };
}

export type PathTree = ReturnType<typeof createPathTree>;
