import { useTreeControl } from '../../../hooks/src/interface/field.ts';
import { useTreeView, type TreeViewOptions } from '../../../hooks/src/interface/view.ts';
import { useFrame } from './use-frame.ts';
import type { ViewProps } from './view-props.ts';

/** Wires a view's props to the hooks. Each view renders the result inside a `Frame`. */
export function useFramedView(props: ViewProps, options?: Pick<TreeViewOptions, 'role' | 'indexes'>) {
  const { state, label, height, rowHeight, virtual, stickyAncestors, animate, showBranchCounts } = props;
  const control = useTreeControl(state, props);
  const { invalidIds } = control;
  const view = useTreeView(state, {
    label,
    height,
    rowHeight,
    virtual,
    stickyAncestors,
    animate,
    showBranchCounts,
    invalidIds,
    ...options,
  });
  return useFrame(props, control, view);
}

export type FramedView = ReturnType<typeof useFramedView>;
