import { forwardRef, type ForwardedRef, type ReactElement, type RefAttributes } from 'react';
import type { FieldPath, FieldValues } from 'react-hook-form';
import { Tree, type TreeProps } from '../../../components/src/interface/fields.ts';
import type { IdOf, SelectionMode, ValueMode } from '../../../core/src/interface/model.ts';
import type { Id } from '../../../core/src/interface/tree.ts';
import type { FittingName } from './field-name.ts';
import { useTreeField, type TreeFieldOptions } from './use-tree-field.ts';

/** The props of {@link TreeField}: the options of `useTreeField` and the props of `Tree`. */
export interface TreeFieldProps<
  Values extends FieldValues = FieldValues,
  TNode = unknown,
  TId extends Id = IdOf<TNode>,
  TMode extends SelectionMode = 'checkbox',
  TValueMode extends ValueMode = 'leaves',
  Output = Values,
>
  extends
    TreeFieldOptions<Values, TNode, TId, TMode, TValueMode, Output>,
    Omit<TreeProps<NoInfer<TNode>, NoInfer<TId>>, 'state' | 'name' | 'required'> {}

function TreeFieldWithRef(props: TreeFieldProps, ref: ForwardedRef<HTMLDivElement>) {
  // The two sets of names do not overlap, and each side reads only its own.
  const field = useTreeField(props);
  return <Tree {...props} ref={ref} state={field} title={props.title ?? true} />;
}

/**
 * A tree as a react-hook-form field, with its label and its error message.
 *
 * @example
 * ```tsx
 * <TreeField control={control} name="industries" data={data} label="Industries" rules={{ required: 'Pick one' }} />
 * ```
 */
export const TreeField = /* @__PURE__ */ forwardRef(TreeFieldWithRef) as <
  Values extends FieldValues,
  TNode,
  TId extends Id = IdOf<TNode>,
  TMode extends SelectionMode = 'checkbox',
  TValueMode extends ValueMode = 'leaves',
  Output = Values,
  Name extends FieldPath<Values> = FieldPath<Values>,
  GotId extends Id = never,
>(
  props: TreeFieldProps<Values, TNode, TId, TMode, TValueMode, Output> &
    FittingName<Values, Name, TNode, TId, GotId, TMode, TValueMode> &
    RefAttributes<HTMLDivElement>,
) => ReactElement;
