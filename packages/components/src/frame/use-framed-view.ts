import { useId, type HTMLAttributes } from 'react';
import { useTreeControl, type TreeControl } from '../../../hooks/src/interface/field.ts';
import { idList, useView, type TreeView, type TreeViewOptions } from '../../../hooks/src/interface/view.ts';
import { useRowContent } from '../row/row-content.ts';
import type { ViewProps } from './view-props.ts';

/** Wires a view's props to the hooks. Each view renders the result inside a `Frame`. */
export function useFramedView(props: ViewProps, options?: Pick<TreeViewOptions, 'role' | 'indexes'>) {
  const { state, label, height, rowHeight, virtual, stickyAncestors } = props;
  const control = useTreeControl(state, props);
  const { invalidIds } = control;
  const view = useView(state, { label, height, rowHeight, virtual, stickyAncestors, invalidIds, ...options });
  return useFrame(props, control, view);
}

/** Joins a control and a view that the caller has made into what a `Frame` takes. */
export function useFrame<View extends Pick<TreeView, 'treeProps'>>(
  props: ViewProps,
  control: TreeControl,
  view: View,
) {
  const descriptionId = useId();
  const treeProps: HTMLAttributes<HTMLElement> = {
    ...view.treeProps,
    ...control.ariaProps,
    'aria-describedby': idList(control.ariaProps['aria-describedby'], props.description && descriptionId),
  };
  return { ...view, treeProps, control, descriptionId, content: useRowContent(props) };
}

export type FramedView = ReturnType<typeof useFramedView>;
