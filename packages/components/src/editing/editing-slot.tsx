import { insideOf } from '../../../core/src/store/snapshot.ts';
import { useHeldEvents } from '../../../hooks/src/editing/use-held-events.ts';
import { useOnDemand } from '../../../hooks/src/editing/use-on-demand.ts';
import type { ViewController } from '../../../hooks/src/view/controller.ts';
import type { EditingProps } from './editing-layer.tsx';

const loadLayer = () => import('./editing-layer.tsx');

/** All that a view without editing ships of it. */
export function EditingSlot({ props, view }: { props: EditingProps; view: ViewController }) {
  const hasMenu = Boolean(props.getMenuItems ?? props.showEditMenu);
  const { drag } = insideOf(props.state).model.settings;
  const isOn = Boolean(hasMenu || drag || props.renamable || props.removable || props.onExternalDrop);
  const module = useOnDemand(loadLayer, isOn, view.engine);
  const held = useHeldEvents(view, isOn && module === undefined, hasMenu);
  return isOn && module ? (
    <module.EditingLayer props={props} view={view} held={held} hasMenu={hasMenu} />
  ) : null;
}
