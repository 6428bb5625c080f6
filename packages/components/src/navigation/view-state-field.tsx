import { useMemo, useRef, useState, type ReactElement } from 'react';
import type { SavedState, StateSlice, TreeState } from '../../../core/src/interface/store.ts';
import type { Id } from '../../../core/src/interface/tree.ts';
import { useViewStateInput } from '../../../hooks/src/interface/navigation.ts';

/** The props of {@link ViewStateField}. */
export interface ViewStateFieldProps<TNode = unknown, TId extends Id = Id> {
  /** From `useTreeState` or `useTreeField`. */
  state: TreeState<TNode, TId>;
  /** The name under which the JSON is submitted. */
  name: string;
  /** What the last post sent, as text or as `openState` returns it. It is restored once, on mounting. */
  saved?: SavedState | string | null | undefined;
  /** Slices to leave out. */
  omit?: readonly StateSlice[] | undefined;
  /**
   * Whether the selection travels too.
   * @default false
   */
  withValue?: boolean | undefined;
  /** The id of the form, if the field is not inside it. */
  form?: string | undefined;
}

/**
 * A hidden input that takes the view state to the server with a classic form post, and brings it back.
 *
 * @example
 * ```tsx
 * <form method="post">
 *   <Tree state={tree} label="Industries" name="industries" />
 *   <ViewStateField state={tree} name="view" saved={posted.view} />
 * </form>
 * ```
 */
export function ViewStateField<TNode, TId extends Id>(props: ViewStateFieldProps<TNode, TId>): ReactElement {
  const { state, name, form, omit, withValue } = props;
  const saved = props.saved ?? undefined;
  const ref = useRef<HTMLInputElement>(null);
  useViewStateInput(state, ref, { saved, name, form, omit, value: withValue });

  // A post made before the page has hydrated sends back what came.
  const [arrived] = useState(() => (typeof saved === 'object' ? JSON.stringify(saved) : (saved ?? '')));
  // React would put that text back on each render of the input.
  return useMemo(
    () => <input ref={ref} type="hidden" name={name} form={form} defaultValue={arrived} />,
    [name, form, arrived],
  );
}
