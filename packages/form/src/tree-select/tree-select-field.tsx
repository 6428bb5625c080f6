import { forwardRef, type ForwardedRef, type ReactElement, type RefAttributes } from 'react';
import type { FieldPath, FieldValues } from 'react-hook-form';
import { TreeSelect, type TreeSelectProps } from '../../../components/src/interface/fields.ts';
import type { IdOf, SelectionMode, ValueMode } from '../../../core/src/interface/model.ts';
import type { Id } from '../../../core/src/interface/tree.ts';
import type { FittingName } from '../tree/field-name.ts';
import { useTreeField, type TreeFieldOptions } from '../tree/use-tree-field.ts';

/** The props of {@link TreeSelectField}: the options of `useTreeField` and the props of `TreeSelect`. */
export interface TreeSelectFieldProps<
  Values extends FieldValues = FieldValues,
  TNode = unknown,
  TId extends Id = IdOf<TNode>,
  TMode extends SelectionMode = 'checkbox',
  TValueMode extends ValueMode = 'leaves',
  Output = Values,
>
  extends
    TreeFieldOptions<Values, TNode, TId, TMode, TValueMode, Output>,
    Omit<TreeSelectProps<NoInfer<TNode>, NoInfer<TId>>, 'state' | 'name' | 'required'> {}

function TreeSelectFieldWithRef(props: TreeSelectFieldProps, ref: ForwardedRef<HTMLDivElement>) {
  // The two sets of names do not overlap, and each side reads only its own.
  const field = useTreeField(props);
  return <TreeSelect {...props} ref={ref} state={field} title={props.title ?? true} />;
}

/**
 * A `TreeSelect` as a react-hook-form field, with its label and its error message.
 *
 * @example
 * ```tsx
 * <TreeSelectField control={control} name="industries" data={data} label="Industries" rules={{ required: true }} />
 * ```
 */
export const TreeSelectField = /* @__PURE__ */ forwardRef(TreeSelectFieldWithRef) as <
  Values extends FieldValues,
  TNode,
  TId extends Id = IdOf<TNode>,
  TMode extends SelectionMode = 'checkbox',
  TValueMode extends ValueMode = 'leaves',
  Output = Values,
  Name extends FieldPath<Values> = FieldPath<Values>,
  GotId extends Id = never,
>(
  props: TreeSelectFieldProps<Values, TNode, TId, TMode, TValueMode, Output> &
    FittingName<Values, Name, TNode, TId, GotId, TMode, TValueMode> &
    RefAttributes<HTMLDivElement>,
) => ReactElement;
