import { internalsOf } from '../../../core/src/interface/store.ts';
import { useHeldEvents, useOnDemand } from '../../../hooks/src/interface/editing.ts';
import type { ViewController } from '../../../hooks/src/interface/view.ts';
import type { EditingProps } from './editing-layer.tsx';

const loadLayer = () => import('./editing-layer.tsx');

/** All that a view without editing ships of it. */
export function EditingSlot({ props, view }: { props: EditingProps; view: ViewController }) {
  const hasMenu = Boolean(props.getMenuItems ?? props.showEditMenu);
  const { drag } = internalsOf(props.state).model.settings;
  const isOn = Boolean(hasMenu || drag || props.renamable || props.removable || props.onExternalDrop);
  const module = useOnDemand(loadLayer, isOn, view.engine);
  const held = useHeldEvents(view, isOn && module === undefined, hasMenu);
  return isOn && module ? (
    <module.EditingLayer props={props} view={view} held={held} hasMenu={hasMenu} />
  ) : null;
}
