import { sameItems } from '../tree/entry.ts';
import type { IndexInput, Shape } from '../tree/structure.ts';
import { TreeIndex } from '../tree/tree-index.ts';
import type { Memo, Stage } from './memo.ts';
import { readsAsRecorded, recordShape, type ShapeRecord } from './recheck/shape-record.ts';
import type { Settings } from './settings.ts';
import type { State } from './state.ts';

/** A version of the tree. */
export interface Version {
  index: TreeIndex;
  /** The state's `revision` when it was read. */
  revision: number;
  /** What new functions are compared with. A large tree has one only if it `needsRecord`. */
  record: ShapeRecord | undefined;
  /** Whether the tree is large, and the app has been seen to pass new functions. */
  needsRecord: boolean;
}

/** All that a version is read from. */
export interface VersionSource extends Pick<State, 'branches' | 'revision' | 'notFound' | 'auditsAll'> {
  settings: Settings;
  roots: readonly unknown[];
  /** The app's own array. A new one with the same roots may mean that something below them was changed in place. */
  appData: readonly unknown[] | undefined;
}

export function versionSourceOf(settings: Settings, state: State): VersionSource {
  const { edited, branches, revision, notFound, auditsAll = false } = state;
  const roots = edited?.base === settings.data ? edited.data : settings.data;
  return { settings, roots, appData: settings.options.data, branches, revision, notFound, auditsAll };
}

export function versionOf(index: TreeIndex, revision: number, previous: Version | undefined): Version {
  const needsRecord = previous?.needsRecord ?? false;
  const record = index.isSmall || needsRecord ? recordShape(index) : undefined;
  return { index, revision, record, needsRecord };
}

/** The app's functions that read the structure, as it gave them. */
function readersOf({ options }: Settings): unknown[] {
  const { getId, getChildren, hasChildren, getChildCount } = options as Partial<Shape>;
  return [getId, getChildren, hasChildren, getChildCount];
}

/** Whether a node object that the previous version has too can be trusted to hold the same subtree. */
function continuesLineage(source: VersionSource, previous: Memo<Version>): boolean {
  const { index, revision } = previous.value;
  const [lastAppData, ...lastReaders] = previous.functions;
  const isReadAlike =
    previous.isConfirmed &&
    revision === source.revision &&
    index.input.shape.isLazy === source.settings.isLazy &&
    sameItems(lastReaders, readersOf(source.settings));
  if (!isReadAlike) return false;
  if (source.appData === lastAppData) return true;
  // New roots of a large tree are trusted to share their unchanged nodes. A small tree is simply read again.
  return !index.isSmall && source.roots !== index.input.data;
}

function indexInputOf(source: VersionSource, onLateFault: (() => void) | undefined): IndexInput {
  const { settings, roots, branches, notFound, auditsAll } = source;
  return {
    data: roots,
    branches,
    shape: settings,
    outlook: { isPending: settings.isPending, loadsPaths: Boolean(settings.loadPaths), notFound },
    audit: auditsAll ? 'all' : 'first',
    onLateFault,
  };
}

interface Context {
  previous?: Memo<Version> | undefined;
  mayWait?: boolean;
  onLateFault?: (() => void) | undefined;
}

/** The stage that reads the data and the loaded branches into an index. */
export function versionStage(source: VersionSource, context: Context = {}): Stage<Version> {
  const { settings, roots, appData, branches, revision, notFound } = source;
  const { previous, mayWait = false, onLateFault } = context;
  const { isLazy, isPending, loadPaths } = settings;
  return {
    inputs: [roots, branches, revision, notFound, isLazy, isPending, Boolean(loadPaths)],
    functions: [appData, ...readersOf(settings)],
    make() {
      const isOfLineage = previous !== undefined && continuesLineage(source, previous);
      const index = new TreeIndex(indexInputOf(source, onLateFault), previous?.value.index, isOfLineage);
      return versionOf(index, revision, previous?.value);
    },
    *holds(version) {
      version.needsRecord = !version.index.isSmall;
      if (!version.record) return false;
      return yield* readsAsRecorded(version.index, settings, version.record);
    },
    mayWait: mayWait && !previous?.value.index.isSmall,
  };
}
