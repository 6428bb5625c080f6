import type { RemoteNode } from '../../../core/src/interface/remote.ts';
import type { Id } from '../../../core/src/interface/tree.ts';
import { pageOf } from './cursor.ts';
import { insideOf, isId, keysOf } from './ids.ts';
import { checkMatch, keywordsField, type SearchMatch } from './match.ts';
import { searchEntries, type SearchEntry } from './memory-search.ts';
import { pathsTo } from './path-limits.ts';
import { allowedSort, sortNodes } from './sort.ts';
import type { TreeSource } from './types.ts';

/** How {@link memorySource} reads the app's nodes. The accessors are those of `useTreeState`. */
export interface MemorySourceOptions<TData, TExtra extends object = object> {
  getId?: (node: TData) => Id;
  getLabel?: (node: TData) => string;
  getChildren?: (node: TData) => readonly TData[] | null | undefined;
  getType?: (node: TData) => string | undefined;
  isDisabled?: (node: TData) => boolean | undefined;
  /** Also searched, and sent with each node as `keywords`. */
  getKeywords?: (node: TData) => readonly (string | number | null | undefined)[] | null | undefined;
  /** Default: `'text'`. */
  match?: SearchMatch;
  /** More fields to send with each node. Nothing else of the app's objects leaves the server. */
  getExtra?: (node: TData) => TExtra;
  /** The fields that a table may sort by: `'label'`, `'type'`, `'id'` or those of `getExtra`. */
  sortable?: readonly string[];
  /** Hears of each node that is left out for a missing or repeated id. Default: `console.error`. */
  onError?: (error: Error) => void;
}

interface Entry<TNode extends RemoteNode> extends SearchEntry<TNode> {
  children: TNode[];
}

/**
 * Serves nested data that the server holds in memory. It indexes the data once, so make it once.
 *
 * @example
 * const source = memorySource([{ id: 'fruit', label: 'Fruit', children: [{ id: 'apple', label: 'Apple' }] }]);
 */
export function memorySource<TData extends object, TExtra extends object = object>(
  data: readonly TData[],
  options: MemorySourceOptions<TData, TExtra> = {},
): TreeSource<RemoteNode & TExtra> {
  const { roots, entries } = indexData(data, options);
  const disabled = [...entries.values()].filter(({ node }) => node.disabled);
  const { sortable } = options;
  const match = checkMatch(options.match);
  /** Each list's last order, so that paging through it sorts it once. */
  const sorted = new WeakMap<object, { key: string; nodes: readonly (RemoteNode & TExtra)[] }>();

  return {
    sortable,

    async children(id, { limit, cursor, sort }) {
      const nodes = id === null ? roots : entries.get(String(id))?.children;
      const rules = allowedSort(sortable, sort);
      if (!nodes || rules.length === 0) return nodes && pageOf(nodes, limit, cursor);
      const key = JSON.stringify(rules);
      if (sorted.get(nodes)?.key !== key) sorted.set(nodes, { key, nodes: sortNodes(nodes, rules) });
      return pageOf(sorted.get(nodes)!.nodes, limit, cursor);
    },

    paths: async (ids) => pathsTo([...keysOf(ids)].flatMap((key) => entries.get(key) ?? [])),

    search: async (text, settings) => searchEntries(entries.values(), text, { ...settings, match }),

    async findDisabled(region, { limit }) {
      return disabled
        .filter(insideOf(region))
        .slice(0, limit)
        .map(({ node }) => node.id);
    },
  };
}

function indexData<TData extends object, TExtra extends object>(
  data: readonly TData[],
  options: MemorySourceOptions<TData, TExtra>,
) {
  const field =
    <TValue>(name: string) =>
    (item: TData) =>
      (item as Record<string, unknown>)[name] as TValue;
  const {
    getId = field<Id>('id'),
    getLabel = field<string | undefined>('label'),
    getChildren = field<TData[] | undefined>('children'),
    getType = field<string | undefined>('type'),
    isDisabled = field<boolean | undefined>('disabled'),
    getExtra,
    getKeywords,
    onError = console.error,
  } = options;

  type TNode = RemoteNode & TExtra;
  const roots: TNode[] = [];
  const entries = new Map<string, Entry<TNode>>();
  const stack = data.map((item) => ({ item, parent: undefined as Entry<TNode> | undefined })).reverse();

  for (let next = stack.pop(); next; next = stack.pop()) {
    const { item, parent } = next;
    const id = item == null ? undefined : getId(item);
    if (!isId(id) || entries.has(String(id))) {
      const place = parent ? `under ${JSON.stringify(parent.node.id)}` : 'among the roots';
      const fault = isId(id)
        ? `The id ${JSON.stringify(id)} appears again ${place}. Give each node an id that differs as text.`
        : `A node ${place} has no id. Give it a string or number id, or pass getId.`;
      onError(new Error(fault));
      continue;
    }

    const searched = getKeywords && keywordsField(getKeywords(item));
    const node = {
      ...getExtra?.(item),
      ...searched,
      id,
      label: String(getLabel(item) ?? id),
      hasChildren: false,
    } as TNode;
    const type = getType(item);
    if (type != null) node.type = type;
    if (isDisabled(item)) node.disabled = true;

    const entry: Entry<TNode> = { node, parent, children: [], ...searched };
    entries.set(String(id), entry);
    if (parent) {
      parent.node.hasChildren = true;
      parent.node.childCount = parent.children.push(node);
    } else roots.push(node);
    for (const child of getChildren(item)?.toReversed() ?? []) stack.push({ item: child, parent: entry });
  }
  return { roots, entries };
}
