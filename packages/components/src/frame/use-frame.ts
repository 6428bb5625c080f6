import { useId, type HTMLAttributes } from 'react';
import type { TreeControl } from '../../../hooks/src/interface/field.ts';
import { idList, type TreeView } from '../../../hooks/src/interface/view.ts';
import { useRowContent } from '../row/row-content.ts';
import type { ViewProps } from './view-props.ts';

/** Joins a view and its form control, for a `Frame` to render. */
export function useFrame<View extends TreeView>(props: ViewProps, control: TreeControl, view: View) {
  const descriptionId = useId();
  const treeProps: HTMLAttributes<HTMLElement> = {
    ...view.treeProps,
    ...control.ariaProps,
    'aria-describedby': idList(control.ariaProps['aria-describedby'], props.description && descriptionId),
  };
  return { ...view, treeProps, control, descriptionId, content: useRowContent(props) };
}
