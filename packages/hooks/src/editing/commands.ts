import {
  effectsOf,
  judgeFor,
  nudged,
  pasteSites,
  pickUp,
  subjectsOf,
  travelLinked,
  type Effect,
  type Nudge,
  type Payload,
} from '../../../core/src/interface/editing.ts';
import type { Entry, Id } from '../../../core/src/interface/tree.ts';
import type { Editor } from './editor.ts';
import { startMove, takersOf } from './move-mode.ts';
import type { EditItemName } from './options.ts';
import { page } from './page.ts';
import { updatePage } from './update-page.ts';

/** What a command would do now. It is `'unavailable'` if the tree offers it, but it cannot be done here or now. */
export type Command = (() => void) | 'unavailable' | 'notOffered';

export function startRename(editor: Editor, id: Id): void {
  editor.engine.expanding.uncover(id);
  editor.view.focus(id);
  editor.update({ renaming: id });
}

function rename(editor: Editor, entry: Entry): Command {
  if (!editor.options.renamable || !editor.isEditable) return 'notOffered';
  if (!editor.allows('renamable', entry)) return 'unavailable';
  return () => startRename(editor, entry.id);
}

function remove(editor: Editor, entry: Entry): Command {
  if (!editor.options.removable || !editor.isEditable) return 'notOffered';
  const entries = subjectsOf(editor.model, entry, (it) => editor.allows('removable', it));
  if (entries.length === 0) return 'unavailable';
  const items = editor.nameOf(entries.map(({ node }) => node));
  return async () => {
    const isSaved = await editor.engine.editing.remove(entries.map(({ id }) => id));
    editor.say(editor.t(isSaved ? 'deleted' : 'unchanged', { items }));
  };
}

function putOnClipboard(editor: Editor, entry: Entry, effect: Effect): Command {
  if (!effectsOf(editor.model).includes(effect)) return 'notOffered';
  const payload = pickUp(editor.engine, entry);
  if (!payload) return 'unavailable';
  return () => {
    updatePage({ clipboard: { payload, effect } });
    editor.say(editor.t('readyToPaste', { items: editor.nameOfPayload(payload) }));
  };
}

/** The payload as it is now, since its nodes may have been renamed or removed after they were cut. */
function refreshed(payload: Payload): Payload | undefined {
  const entries = [...payload.ids].flatMap((id) => payload.source.store.model.index.find(id) ?? []);
  const ids = new Set(entries.map(({ id }) => id));
  return ids.size ? { ...payload, ids, nodes: entries.map(({ node }) => node) } : undefined;
}

function paste(editor: Editor, entry: Entry | undefined): Command {
  if (!editor.model.settings.drag || !editor.isEditable) return 'notOffered';
  const { clipboard } = page;
  const payload = clipboard && refreshed(clipboard.payload);
  if (!payload) return 'unavailable';
  const { effect } = clipboard;
  const judge = judgeFor(editor.engine, payload, effect);
  const site = pasteSites(editor.model, entry).find((it) => judge(it) !== 'refused');
  if (!site || judge(site) !== 'allowed') return 'unavailable';

  return async () => {
    // A cut is pasted once. If that fails, it can be tried elsewhere.
    if (effect === 'move') updatePage({ clipboard: undefined });
    const isSaved = await editor.drop(payload, site, effect);
    if (!isSaved && !page.clipboard) updatePage({ clipboard });
  };
}

function pickUpNodes(editor: Editor, entry: Entry): Command {
  if (effectsOf(editor.model).length === 0) return 'notOffered';
  const payload = pickUp(editor.engine, entry);
  if (!payload || takersOf(payload).length === 0) return 'unavailable';
  return () => startMove(editor, payload);
}

function nudge(editor: Editor, entry: Entry, direction: Nudge): Command {
  const { model, engine } = editor;
  if (!effectsOf(model).includes('move')) return 'notOffered';
  const payload = pickUp(engine, entry);
  if (!payload) return 'unavailable';
  const ids = [...payload.ids];
  const first = model.index.find(ids[0]!)!;
  const last = model.index.find(ids.at(-1)!)!;
  const site = nudged(model, first, last, direction);
  const judge = judgeFor(engine, payload, 'move');
  if (!site || judge(site) !== 'allowed') return 'unavailable';
  return () => editor.drop(payload, site, 'move');
}

function undoOrRedo(editor: Editor, name: 'undo' | 'redo'): Command {
  const { renamable, removable, showEditMenu } = editor.options;
  const offersEdits = editor.model.settings.drag || renamable || removable || showEditMenu;
  if (!editor.isEditable || !offersEdits) return 'notOffered';
  const { canUndo, canRedo } = editor.engine.store.state;
  const hasStep = name === 'undo' ? canUndo : canRedo;
  if (!hasStep) return 'unavailable';
  const success = name === 'undo' ? 'undone' : 'redone';
  return async () => {
    const isSaved = await travelLinked(editor.engine, name);
    editor.say(editor.t(isSaved ? success : 'unchanged'));
  };
}

/** The one definition of an edit that both its key and its menu item use. Without an entry, it is for the free space. */
export function commandFor(editor: Editor, name: EditItemName, entry: Entry | undefined): Command {
  if (name === 'paste') return paste(editor, entry);
  if (name === 'undo' || name === 'redo') return undoOrRedo(editor, name);
  if (!entry) return 'notOffered';
  switch (name) {
    case 'rename':
      return rename(editor, entry);
    case 'remove':
      return remove(editor, entry);
    case 'cut':
      return putOnClipboard(editor, entry, 'move');
    case 'copy':
      return putOnClipboard(editor, entry, 'copy');
    case 'pickUp':
      return pickUpNodes(editor, entry);
    default:
      return nudge(editor, entry, name);
  }
}
