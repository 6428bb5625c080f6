import { useEditingOnDemand } from '../../../hooks/src/interface/editing.ts';
import type { TreeView } from '../../../hooks/src/interface/view.ts';
import type { EditingProps } from './editing-layer.tsx';

const loadLayer = () => import('./editing-layer.tsx');

/** All that a view without editing ships of it. */
export function EditingSlot({ props, view }: { props: EditingProps; view: TreeView }) {
  const [module, controller, held] = useEditingOnDemand(loadLayer, view, props);
  return module ? <module.EditingLayer props={props} view={controller} held={held} /> : null;
}
