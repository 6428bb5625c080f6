import { useEditingOnDemand } from '../../../hooks/src/interface/editing.ts';
import type { ViewController } from '../../../hooks/src/interface/view.ts';
import type { EditingProps } from './editing-layer.tsx';

const loadLayer = () => import('./editing-layer.tsx');

/** All that a view without editing ships of it. */
export function EditingSlot({ props, view }: { props: EditingProps; view: ViewController }) {
  const [module, held] = useEditingOnDemand(loadLayer, view, props);
  return module ? <module.EditingLayer props={props} view={view} held={held} /> : null;
}
