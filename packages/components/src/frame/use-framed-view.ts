import { useTreeControl } from '../../../hooks/src/interface/field.ts';
import { useTreeView } from '../../../hooks/src/interface/view.ts';
import { useFrame } from './use-frame.ts';
import type { ViewProps } from './view-props.ts';

/** Wires a tree's props to the hooks, for a `Frame` to render. */
export function useFramedView(props: ViewProps) {
  const control = useTreeControl(props.state, props);
  const view = useTreeView(props.state, { ...props, role: 'tree', invalidIds: control.invalidIds });
  return useFrame(props, control, view);
}

export type FramedView = ReturnType<typeof useFramedView>;
