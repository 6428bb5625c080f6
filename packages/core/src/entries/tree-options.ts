import type { EditOptions, TreeEdit } from '../features/editing/edit.ts';
import type { LevelOptions } from '../features/levels/levels-feature.ts';
import type { LoadOptions } from '../features/loading/options.ts';
import type { PersistOptions } from '../features/saved-state/persist.ts';
import type { ListChangeDetails } from '../model/changes.ts';
import type { Expanded } from '../model/expansion.ts';
import type {
  DataOptions,
  GeneralOptions,
  IdOf,
  ModeOptions,
  ValueOptions,
  ViewOptions,
} from '../model/options.ts';
import type { SortRule } from '../model/order/sorter.ts';
import type { SelectionMode, TreeValue, ValueMode } from '../model/selection/value.ts';
import type { Id } from '../tree/entry.ts';

/** A change that is about to be made. */
export interface BeforeChangeEvent<TNode = unknown, TId extends Id = Id> extends ListChangeDetails<
  TNode,
  TId
> {
  /** The piece of state that would change. */
  type: 'value' | 'expanded' | 'currentId' | 'filter' | 'sort' | 'data';
  /** What it would become. */
  next: unknown;
  /** The edit, if the data would change. */
  edit?: TreeEdit<TNode, TId>;
}

/** The same event as `onBeforeChange` gets it: its `type` tells what `next` is. */
type NarrowedEvent<TNode, TId extends Id, TValue> = BeforeChangeEvent<TNode, TId> &
  (
    | { type: 'value'; next: TValue }
    | { type: 'expanded'; next: Expanded<TId> }
    | { type: 'currentId'; next: TId | null }
    | { type: 'filter'; next: string }
    | { type: 'sort'; next: SortRule[] }
    | { type: 'data'; next: TNode[]; edit: TreeEdit<TNode, TId> }
  );

/** A change that is about to be made in a matrix. For one to the value, `added` and `removed` gather the ids of all checks. */
export type MatrixBeforeChangeEvent<TNode = unknown, TId extends Id = Id, TValue = unknown> = NarrowedEvent<
  TNode,
  TId,
  TValue
> & {
  /** The id of the check that was acted on, if there was just one. */
  check?: string | undefined;
};

/** The options of `useTreeState` and `createTreeStore`. */
export interface TreeOptions<
  TNode = unknown,
  TId extends Id = IdOf<TNode>,
  TMode extends SelectionMode = SelectionMode,
  TValueMode extends ValueMode = ValueMode,
>
  extends
    DataOptions<TNode, TId>,
    ModeOptions<TMode, TValueMode>,
    ValueOptions<NoInfer<TNode>, NoInfer<TId>, NoInfer<TreeValue<TId, TMode, TValueMode>>>,
    ViewOptions<TNode, NoInfer<TId>>,
    LoadOptions<TNode, NoInfer<TId>>,
    EditOptions<NoInfer<TNode>, NoInfer<TId>>,
    LevelOptions,
    GeneralOptions {
  /** Return `false` to veto a change. */
  onBeforeChange?:
    | ((
        event: NarrowedEvent<NoInfer<TNode>, NoInfer<TId>, NoInfer<TreeValue<TId, TMode, TValueMode>>>,
      ) => boolean | void)
    | undefined;
  /** Keeps the view state in a storage, and brings it back after mounting. */
  persist?: PersistOptions | undefined;
}

declare module '../model/settings.ts' {
  interface Options {
    persist?: PersistOptions | undefined;
  }
}
