import type {
  IdOf,
  Options,
  SelectionMode,
  TreeValue,
  ValueMode,
} from '../../../core/src/interface/model.ts';
import type { TreeOptions, TreeState } from '../../../core/src/interface/store.ts';
import type { Id } from '../../../core/src/interface/tree.ts';
import { ALL_REACT_FEATURES } from './features.ts';
import { useEngine } from './use-engine.ts';

/**
 * Holds a tree's state: what is open, selected, loaded and filtered. The result drives any of the views.
 * Moving focus, scrolling and hovering a drag do not re-render the component that calls it.
 *
 * @example
 * ```tsx
 * const tree = useTreeState({ data, selectionMode: 'checkbox', value, onValueChange });
 * return <Tree state={tree} label="Industries" />;
 * ```
 */
export function useTreeState<
  TNode,
  TId extends Id = IdOf<TNode>,
  TMode extends SelectionMode = 'none',
  TValueMode extends ValueMode = 'leaves',
>(
  options: TreeOptions<TNode, TId, TMode, TValueMode>,
): TreeState<TNode, TId, TreeValue<TId, TMode, TValueMode>> {
  return useEngine(options as Options, ALL_REACT_FEATURES) as never;
}
