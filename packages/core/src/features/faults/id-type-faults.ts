import type { Model } from '../../model/model.ts';
import { showId, type Id } from '../../tree/entry.ts';
import type { TreeIndex } from '../../tree/tree-index.ts';
import { FEW_IDS } from '../../tree/walk.ts';
import { sampleNodes } from './sample-nodes.ts';

/** How many ids are looked at on each end of a list. A change writes the ids that it did not find last. */
const IDS_SAMPLED = 20;

/** The same id in the other type: 2 for '2', and '2' for 2. Text such as 'a' or '007' has none. */
function inOtherType(id: Id): Id | undefined {
  if (typeof id === 'number') return String(id);
  return typeof id === 'string' && String(Number(id)) === id ? Number(id) : undefined;
}

const hasOtherType = (id: Id) => inOtherType(id) !== undefined;

/**
 * Whether an id writes a number in a type in which the sampled nodes write none. Finding ids may take a walk
 * of the tree, and this test spares that walk to all whose ids are right.
 */
function looksMistyped(index: TreeIndex, ids: readonly Id[]): boolean {
  const numerals = ids.filter(hasOtherType);
  if (numerals.length === 0) return false;
  const nodeNumerals = sampleNodes(index).map(index.getId).filter(hasOtherType);
  const nodeTypes = new Set(nodeNumerals.map((id) => typeof id));
  return numerals.some((id) => !nodeTypes.has(typeof id));
}

/** Describes the first of some missing ids that a node has in the other type. */
function describeMistyped(index: TreeIndex, missing: readonly Id[], subject: string): string | undefined {
  const converted = missing.slice(0, FEW_IDS).flatMap((id) => inOtherType(id) ?? []);
  const [entry] = index.findAll(converted).entries;
  if (!entry) return undefined;
  const given = inOtherType(entry.id);
  const convert = typeof entry.id === 'number' ? 'Number' : 'String';
  return `${subject} the ${typeof given} ${showId(given)}, but the node's id is the ${typeof entry.id} ${showId(entry.id)}, and the types must match. Convert with \`${convert}(id)\`, or change the nodes' ids with \`getId\`.`;
}

const endsOf = (ids: readonly Id[]) => [...ids.slice(0, IDS_SAMPLED), ...ids.slice(-IDS_SAMPLED)];

/** Says so if the value has '2' for the node 2, as a value from a URL or a form has, or the reverse. */
export function findMistypedValue({ index, selection }: Model): string | undefined {
  const { include, exclude } = selection.lists;
  if (!looksMistyped(index, [...endsOf(include), ...endsOf(exclude)])) return undefined;
  const unknownIds = selection.idsNotInTree.filter((id) => index.isAbsent(id));
  return describeMistyped(index, unknownIds, 'The value has');
}

/** The same for `currentId`, which often comes from a route. */
export function findMistypedCurrentId({ index, currentId }: Model): string | undefined {
  if (currentId === null || !looksMistyped(index, [currentId]) || index.find(currentId)) return undefined;
  return describeMistyped(index, [currentId], '`currentId` is');
}
