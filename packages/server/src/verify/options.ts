import {
  kindOf,
  needsFullCascade,
  VALUE_MODES,
  type SelectionMode,
  type ValueMode,
} from '../../../core/src/interface/model.ts';
import type { RemoteNode } from '../../../core/src/interface/remote.ts';
import { withDefaults } from '../handler/limits.ts';
import type { TreeSource } from '../source/types.ts';

/** A value, and how to read it. The modes must be those of the field that made it. */
export interface SelectionOptions<
  TNode extends RemoteNode = RemoteNode,
  TMode extends SelectionMode = SelectionMode,
  TValueMode extends ValueMode = ValueMode,
> {
  source: TreeSource<TNode>;
  /** Anything at all: it is checked before it is used. */
  value: unknown;
  /** The value as last saved, from the app's own store. Disabled nodes keep the state that they have in it. */
  previous?: unknown;
  /** @default 'checkbox' */
  selectionMode?: TMode;
  /** @default 'leaves' */
  valueMode?: TValueMode;
  /** @default true */
  cascade?: boolean | { down?: boolean; up?: boolean };
  /** Rules out single nodes, but not what is under them. With it, the leaves of new branches are all read. */
  isSelectable?: (node: TNode) => boolean;
  /**
   * The most ids in a value.
   * @default 10_000
   */
  maxIds?: number;
  signal?: AbortSignal;
}

/** A saved value, and how to read it. The modes must be those of the field that made it. */
export type SavedValueOptions<TNode extends RemoteNode = RemoteNode> = Omit<
  SelectionOptions<TNode>,
  'previous' | 'isSelectable' | 'maxIds'
>;

export type Settings<TNode extends RemoteNode = RemoteNode> = ReturnType<typeof settingsOf<TNode>>;

function oneOf<TName extends string>(option: string, given: TName, names: readonly TName[]) {
  if (names.includes(given)) return given;
  throw new TypeError(`${option} is ${JSON.stringify(given)}. Use one of ${names.join(', ')}.`);
}

export function settingsOf<TNode extends RemoteNode>(options: SelectionOptions<TNode>) {
  const { source, isSelectable, signal, cascade = true } = options;
  const mode = oneOf('selectionMode', options.selectionMode ?? 'checkbox', [
    'single',
    'multiple',
    'checkbox',
  ]);
  const valueMode = oneOf('valueMode', options.valueMode ?? 'leaves', VALUE_MODES);
  const { down = true, up = true } = typeof cascade === 'object' ? cascade : { down: cascade, up: cascade };
  if (mode === 'checkbox' && needsFullCascade(valueMode) && !(down && up)) {
    throw new TypeError(
      `valueMode '${valueMode}' needs the full cascade. Remove cascade, or use another value mode.`,
    );
  }
  return {
    source,
    signal,
    isSelectable,
    valueMode,
    kind: kindOf(mode, valueMode),
    /** Whether the id of a branch can stand for what is under it. Otherwise each id is only itself. */
    cascades: mode === 'checkbox' && down && up,
    ...withDefaults({ maxIds: 10_000 }, options),
  };
}
