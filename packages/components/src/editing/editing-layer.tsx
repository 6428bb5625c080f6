import { editMessages } from '../../../core/src/interface/messages.ts';
import {
  useTreeEditing,
  type TreeEditingOptions,
  type TreeMove,
} from '../../../hooks/src/interface/editing.ts';
import { controllerOf, useLocale, type TreeView } from '../../../hooks/src/interface/view.ts';
import type { ViewProps } from '../frame/view-props.ts';
import { ContextMenu } from '../menu/context-menu.tsx';
import { DraftRow } from './draft-row.tsx';
import { RenameInput } from './rename-input.tsx';

export interface EditingLayerProps {
  props: TreeEditingOptions & Pick<ViewProps, 'state' | 'linkComponent'>;
  view: TreeView;
}

/** What editing adds to any view. It stands beside the rows, so the views need no code for it. */
export function EditingLayer({ props, view }: EditingLayerProps) {
  const { rename, draft, menu, move, announcement } = useTreeEditing(props.state, view, props);
  const controller = controllerOf(view);
  const refused = [rename, draft].find((naming) => naming?.error);
  const hasMenu = Boolean(props.getMenuItems ?? props.showEditMenu);

  return (
    <>
      {draft && <DraftRow key={`draft${draft.key}`} draft={draft} view={controller} />}
      {rename && <RenameInput key={rename.id} rename={rename} view={controller} />}
      {refused && (
        <div {...refused.errorProps} data-part="rename-error">
          {refused.error}
        </div>
      )}
      {move && <MoveBar move={move} />}
      {hasMenu && <ContextMenu menu={menu} linkComponent={props.linkComponent} />}
      <div data-part="announcer" aria-live="assertive" aria-atomic="true">
        <span key={announcement.key}>{announcement.text}</span>
      </div>
    </>
  );
}

/** The buttons are for touch. The keyboard has Enter and Escape, and the tree keeps the focus. */
function MoveBar({ move }: { move: TreeMove }) {
  const { t } = useLocale(editMessages);
  return (
    <div {...move.barProps} onMouseDown={(event) => event.preventDefault()}>
      <div data-part="move-text">
        <span>{move.text}</span>
        <div data-part="move-hint">{move.hint}</div>
      </div>
      <div data-part="move-actions">
        <button type="button" data-part="button" tabIndex={-1} disabled={!move.canDrop} onClick={move.drop}>
          {t('dropHere')}
        </button>
        <button type="button" data-part="button" tabIndex={-1} onClick={move.cancel}>
          {t('cancel')}
        </button>
      </div>
    </div>
  );
}
