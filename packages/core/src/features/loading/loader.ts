import type { Store } from '../../store/store.ts';
import { UNLOADED, withNodes, type Branch, type Cursor } from '../../tree/branch.ts';
import { NONE, showId, type ParentId } from '../../tree/entry.ts';
import { reportShown } from '../notices.ts';

const MAX_CONCURRENT_LOADS = 6;

/** Why a load runs. Only one that is merely to be shown is aborted when its branch closes. */
export type Purpose = 'show' | 'expandAll' | 'action';

export interface Job {
  id: ParentId;
  purpose: Purpose;
  /** Whether it replaces the pages so far rather than adding one. */
  isFresh: boolean;
  isRunning: boolean;
  controller: AbortController;
  /** Called with whether the load succeeded. */
  waiters: ((isLoaded: boolean) => void)[];
}

/** Calls `loadChildren`: one job for each branch, a few at a time, and only the newest answer counts. */
export function createLoader(store: Store) {
  const jobs = new Map<ParentId, Job>();

  function patch(ids: readonly ParentId[], change: (branch: Branch) => Branch): void {
    if (!ids.length) return;
    const branches = new Map(store.state.branches);
    for (const id of ids) {
      const branch = change(branches.get(id) ?? startBranch(id));
      if (branch.status === 'idle' && !branch.pages && !branch.pinned.length) branches.delete(id);
      else branches.set(id, branch);
    }
    store.update({ branches });
  }

  /** Children that came with the node stay in view while it is reloaded. */
  function startBranch(id: ParentId): Branch {
    const { index } = store.model;
    const place = index.findPlace(id);
    const supplied = place ? index.suppliedChildrenOf(place.node) : NONE;
    return supplied.length
      ? { ...UNLOADED, pages: supplied, children: supplied, isDone: true, isStale: true }
      : UNLOADED;
  }

  /** Loads the next page of each branch, or all of a stale one again. Resolves to whether all succeeded. */
  function load(ids: readonly ParentId[], purpose: Purpose): Promise<boolean> {
    const started = ids.filter((id) => !jobs.has(id));
    const results = ids.map((id) => {
      const branch = store.state.branches.get(id) ?? startBranch(id);
      const isFresh = branch.isStale || !branch.pages;
      const job = jobs.get(id) ?? {
        id,
        purpose,
        isFresh,
        isRunning: false,
        controller: new AbortController(),
        waiters: [],
      };
      if (purpose === 'action') job.purpose = purpose;
      jobs.set(id, job);
      return new Promise<boolean>((resolve) => job.waiters.push(resolve));
    });
    patch(started, (branch) => ({ ...branch, status: 'loading', error: undefined }));
    startJobs();
    return Promise.all(results).then((all) => all.every(Boolean));
  }

  /** Starts the oldest jobs, as many as may run at once. */
  function startJobs(): void {
    const limit = Math.max(1, store.options.maxConcurrentLoads ?? MAX_CONCURRENT_LOADS);
    let running = 0;
    for (const job of jobs.values()) {
      if (running >= limit) break;
      running++;
      if (!job.isRunning) void run(job);
    }
  }

  async function run(job: Job): Promise<void> {
    job.isRunning = true;
    let change: (branch: Branch) => Branch;
    let failure: { error: unknown } | undefined;
    try {
      const { nodes, cursor } = await fetchPages(job);
      change = (branch) => addPage(branch, nodes, cursor, job.isFresh);
    } catch (error) {
      failure = { error };
      change = (branch) => ({ ...branch, status: 'error', error });
    }
    if (jobs.get(job.id) !== job) return;

    jobs.delete(job.id);
    patch([job.id], change);
    startJobs();
    for (const waiter of job.waiters) waiter(!failure);
    if (failure) reportShown(store, failure.error);
  }

  /** A reload fetches as many rows as there were, so that the list does not shrink under the user. */
  async function fetchPages({ id, isFresh, controller: { signal } }: Job) {
    const { index, sort } = store.model;
    const place = index.findPlace(id);
    const branch = store.state.branches.get(id);
    const wanted = isFresh ? (branch?.pages?.length ?? 0) : 0;
    let cursor: Cursor | undefined = isFresh ? undefined : branch?.cursor;
    let nodes: readonly unknown[] = NONE;
    if (!place) return { nodes, cursor: undefined };

    do {
      const context = { signal, cursor, sort: typeof sort === 'function' ? NONE : [...sort] };
      const answer = await store.options.loadChildren?.(place.node, context);
      const page = (Array.isArray(answer) ? { nodes: answer } : Object(answer)) as {
        nodes: unknown;
        nextCursor?: Cursor | null;
      };
      const source = `Espalier: \`loadChildren\` for ${id === null ? 'the roots' : showId(id)}`;
      if (!Array.isArray(page.nodes))
        throw new TypeError(`${source} must return nodes or { nodes, nextCursor }.`);
      if (page.nextCursor != null && page.nextCursor === cursor) {
        throw new Error(`${source} returned the cursor that it was given. Return none after the last page.`);
      }
      nodes = nodes.concat(page.nodes);
      cursor = page.nextCursor ?? undefined;
    } while (cursor !== undefined && nodes.length < wanted && !signal.aborted);
    return { nodes, cursor };
  }

  function addPage(
    branch: Branch,
    nodes: readonly unknown[],
    cursor: Cursor | undefined,
    isFresh: boolean,
  ): Branch {
    const { getId } = store.model.index;
    const isDone = cursor === undefined;
    const before = isFresh ? NONE : (branch.pages ?? NONE);
    // Pages overlap when rows are inserted between two requests.
    const seen = new Set(before.map(getId));
    const pages = before.length
      ? before.concat(nodes.filter((node) => node == null || !seen.has(getId(node))))
      : nodes;
    const pinned = isDone && branch.isStale ? NONE : branch.pinned;
    return withNodes({ ...branch, cursor, isDone, isStale: false, status: 'idle' }, pages, pinned, getId);
  }

  /** Aborts some loads. Those who wait for one look again at what they need. */
  function abort(test: (job: Pick<Job, 'id' | 'purpose'>) => boolean): void {
    const aborted = [...jobs.values()].filter(test);
    for (const job of aborted) {
      jobs.delete(job.id);
      job.controller.abort();
      for (const waiter of job.waiters) waiter(true);
    }
    patch(
      aborted.map(({ id }) => id),
      (branch) => ({ ...branch, status: 'idle' }),
    );
    startJobs();
  }

  /** Has some branches loaded afresh when they are next shown. Their rows stay until then. */
  function outdate(ids: readonly ParentId[]): void {
    const outdated = new Set(ids);
    abort(({ id }) => outdated.has(id));
    patch(ids, (branch) => ({ ...branch, growth: 0, isStale: true, status: 'idle' }));
  }

  const isLoadingFor = (purpose: Purpose) => [...jobs.values()].some((job) => job.purpose === purpose);

  return { load, abort, outdate, isLoadingFor };
}

export type Loader = ReturnType<typeof createLoader>;
