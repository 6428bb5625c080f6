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

/** What a command would do now: `false` if it cannot be done here, `undefined` if the tree does not offer it. */
export type Command = (() => void) | false | undefined;

type Maker = (editor: Editor, entry: Entry | undefined) => Command;

export function startRename(editor: Editor, id: Id): void {
  editor.engine.expanding.uncover(id);
  editor.view.focus(id);
  editor.update({ renaming: id });
}

const rename: Maker = (editor, entry) => {
  if (!entry || !editor.options.renamable || !editor.isEditable) return undefined;
  return editor.allows('renamable', entry) && (() => startRename(editor, entry.id));
};

const remove: Maker = (editor, entry) => {
  if (!entry || !editor.options.removable || !editor.isEditable) return undefined;
  const entries = subjectsOf(editor.model, entry, (it) => editor.allows('removable', it));
  const items = editor.nameOf(entries.map(({ node }) => node));
  const run = async () => {
    const isSaved = await editor.engine.editing.remove(entries.map(({ id }) => id));
    editor.say(editor.t(isSaved ? 'deleted' : 'unchanged', { items }));
  };
  return entries.length > 0 && (() => void run());
};

const toClipboard =
  (effect: Effect): Maker =>
  (editor, entry) => {
    if (!entry || !effectsOf(editor.model).includes(effect)) return undefined;
    const payload = pickUp(editor.engine, entry);
    if (!payload) return false;
    return () => {
      updatePage({ clipboard: { payload, effect } });
      editor.say(editor.t('readyToPaste', { items: editor.nameOfPayload(payload) }));
    };
  };

/** The payload as it is now, since its nodes may have been renamed or removed after they were cut. */
function refreshed(payload: Payload): Payload | undefined {
  const entries = [...payload.ids].flatMap((id) => payload.source.store.model.index.find(id) ?? []);
  const ids = new Set(entries.map(({ id }) => id));
  return ids.size ? { ...payload, ids, nodes: entries.map(({ node }) => node) } : undefined;
}

const paste: Maker = (editor, entry) => {
  if (!editor.model.settings.drag || !editor.isEditable) return undefined;
  const { clipboard } = page;
  const payload = clipboard && refreshed(clipboard.payload);
  if (!payload) return false;
  const { effect } = clipboard;
  const judge = judgeFor(editor.engine, payload, effect);
  const site = pasteSites(editor.model, entry).find((it) => judge(it) !== 'refused');
  if (!site || judge(site) !== 'allowed') return false;

  const run = async () => {
    // A cut is pasted once. If that fails, it can be tried elsewhere.
    if (effect === 'move') updatePage({ clipboard: undefined });
    if (!(await editor.drop(payload, site, effect)) && !page.clipboard) updatePage({ clipboard });
  };
  return () => void run();
};

const pickUpNodes: Maker = (editor, entry) => {
  if (!entry || !effectsOf(editor.model).length) return undefined;
  const payload = pickUp(editor.engine, entry);
  return payload && takersOf(payload).length ? () => startMove(editor, payload) : false;
};

const nudge =
  (name: Nudge): Maker =>
  (editor, entry) => {
    const { model, engine } = editor;
    if (!entry || !effectsOf(model).includes('move')) return undefined;
    const payload = pickUp(engine, entry);
    if (!payload) return false;
    const ids = [...payload.ids];
    const site = nudged(model, model.index.find(ids[0]!)!, model.index.find(ids.at(-1)!)!, name);
    if (!site || judgeFor(engine, payload, 'move')(site) !== 'allowed') return false;
    return () => void editor.drop(payload, site, 'move');
  };

const travel =
  (name: 'undo' | 'redo'): Maker =>
  (editor) => {
    const { renamable, removable, showEditMenu } = editor.options;
    const { store } = editor.engine;
    if (!editor.isEditable || !(editor.model.settings.drag || renamable || removable || showEditMenu))
      return undefined;
    const run = async () => {
      const isSaved = await travelLinked(editor.engine, name);
      editor.say(editor.t(isSaved ? (name === 'undo' ? 'undone' : 'redone') : 'unchanged'));
    };
    return Boolean(store.state[name === 'undo' ? 'canUndo' : 'canRedo']) && (() => void run());
  };

/** The one definition of an edit that both its key and its menu item use. */
export function commandFor(editor: Editor, name: EditItemName, entry: Entry | undefined): Command {
  const makers: Record<EditItemName, Maker> = {
    rename,
    remove,
    paste,
    cut: toClipboard('move'),
    copy: toClipboard('copy'),
    pickUp: pickUpNodes,
    moveUp: nudge('moveUp'),
    moveDown: nudge('moveDown'),
    moveIn: nudge('moveIn'),
    moveOut: nudge('moveOut'),
    undo: travel('undo'),
    redo: travel('redo'),
  };
  return makers[name](editor, entry);
}
