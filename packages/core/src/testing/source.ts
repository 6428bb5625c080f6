import { vi } from 'vitest';
import { flatten, freeze, pathOf, type Id, type Node } from './trees.ts';

interface Call {
  name: string;
  signal: AbortSignal;
  answer(): void;
  fail(): void;
}

/** Lets all that is ready run, the pause before a search included. */
export async function turn(): Promise<void> {
  if (vi.isFakeTimers()) vi.runOnlyPendingTimers();
  await new Promise((resolve) => process.nextTick(() => queueMicrotask(() => process.nextTick(resolve))));
}

/** A server for some data. It reads the data when it is asked, and replies only when the test says so. */
export function createSource(data: Node[], pageSize = Infinity) {
  const bare = ({ children = [], ...rest }: Node): Node => ({
    ...rest,
    hasChildren: children.length > 0,
    childCount: children.length,
  });
  const pathsOf = (ids: Id[]) => ids.map((id) => pathOf(source.data, id).map(bare)).filter((it) => it.length);

  function reply<T>(name: string, signal: AbortSignal, result: T): Promise<T> {
    source.log.push(name);
    return new Promise((resolve, reject) => {
      const fail = () => reject(new Error('offline'));
      source.calls.push({ name, signal, answer: () => resolve(freeze(result)), fail });
      const loads = source.calls.filter((it) => it.name.startsWith('children') && !it.signal.aborted);
      source.peak = Math.max(source.peak, loads.length);
    });
  }

  const source = {
    data,
    roots: freeze(data.map(bare)),
    /** The calls that wait for a reply. */
    calls: [] as Call[],
    log: [] as string[],
    /** The most wanted `loadChildren` calls that were under way at once. */
    peak: 0,
    loadChildren(
      node: Node | null,
      { signal, cursor = 0 }: { signal: AbortSignal; cursor?: Id | undefined },
    ) {
      const all = node ? (pathOf(source.data, node.id).at(-1)?.children ?? []) : source.data;
      const end = Number(cursor) + pageSize;
      const page = {
        nodes: all.slice(Number(cursor), end).map(bare),
        nextCursor: end < all.length ? end : null,
      };
      return reply(`children ${node?.id ?? 'of the top'}`, signal, page);
    },
    loadPaths: (ids: Id[], { signal }: { signal: AbortSignal }) =>
      reply(`paths ${ids}`, signal, pathsOf(ids)),
    search(text: string, { signal }: { signal: AbortSignal }) {
      const matches = flatten(source.data).filter(({ label }) => label.includes(text));
      return reply(`search ${text}`, signal, pathsOf(matches.map(({ id }) => id)));
    },
    /** Replies to one of the waiting calls, even if it has been aborted. */
    async reply(which = 0, outcome: 'answer' | 'fail' = 'answer') {
      await turn();
      source.calls.splice(which % source.calls.length, 1)[0]?.[outcome]();
      await turn();
    },
    /** Answers until nothing more is asked, in an order that the seed decides. */
    async settle(seed = 0) {
      await turn();
      for (let i = 1; source.calls.length; i++) {
        if (i > 2000) throw new Error(`The tree never stops asking: ${source.log.slice(-4)}`);
        await source.reply(seed * i);
      }
    },
  };
  return source;
}

export type Source = ReturnType<typeof createSource>;

interface Loadable {
  getNode(id: Id): unknown;
  loadMore(id?: Id | null): void;
}

/** Loads every page of every branch, without opening any. */
export async function loadAll(tree: Loadable, source: Source): Promise<void> {
  await source.settle();
  for (let asked = -1; asked !== source.log.length; await source.settle()) {
    asked = source.log.length;
    tree.loadMore(null);
    for (const { id } of flatten(source.data)) tree.loadMore(id);
  }
}

/** The tree as the store holds it, loaded children included. It opens every branch to read it. */
export function readTree(tree: {
  expandAll(): void;
  rowCount: number;
  getRow(index: number): { id?: Id | undefined; level: number; label?: string } | undefined;
}): Node[] {
  tree.expandAll();
  const levels: Node[] = [{ id: 'top', label: '', children: [] }];
  for (let i = 0; i < tree.rowCount; i++) {
    const { id, level, label = '' } = tree.getRow(i)!;
    if (id !== undefined) (levels[level - 1]!.children ??= []).push((levels[level] = { id, label }));
  }
  return levels[0]!.children!;
}
