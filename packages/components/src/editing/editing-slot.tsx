import { useEditingOnDemand } from '../../../hooks/src/interface/editing.ts';
import type { EditingLayerProps } from './editing-layer.tsx';

const loadLayer = () => import('./editing-layer.tsx');

/** Fetches the editing layer for a view that asks for it. A view without editing ships only this. */
export function EditingSlot({ props, view }: EditingLayerProps) {
  const module = useEditingOnDemand(props.state, view, props, loadLayer);
  return module ? <module.EditingLayer props={props} view={view} /> : null;
}
