import { effectsOf, pickUp, subjectsOf, type Cargo, type Effect } from '../../../core/src/drag/cargo.ts';
import { travelLinked } from '../../../core/src/drag/linked-history.ts';
import { nudged, pasteSpots, type Nudge } from '../../../core/src/drag/steps.ts';
import { judgeFor } from '../../../core/src/drag/verdict.ts';
import type { Entry, Id } from '../../../core/src/tree/entry.ts';
import type { Editor } from './editor.ts';
import { startMove, takersOf } from './move-mode.ts';
import type { EditItemName } from './options.ts';
import { page, updatePage } from './page.ts';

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
    const cargo = pickUp(editor.engine, entry);
    if (!cargo) return false;
    return () => {
      updatePage({ clipboard: { cargo, effect } });
      editor.say(editor.t('readyToPaste', { items: editor.nameOfCargo(cargo) }));
    };
  };

/** The cargo as it is now, since its nodes may have been renamed or removed after they were cut. */
function refreshed(cargo: Cargo): Cargo | undefined {
  const entries = [...cargo.ids].flatMap((id) => cargo.source.core.model.index.find(id) ?? []);
  const ids = new Set(entries.map(({ id }) => id));
  return ids.size ? { ...cargo, ids, nodes: entries.map(({ node }) => node) } : undefined;
}

const paste: Maker = (editor, entry) => {
  if (!editor.model.settings.drag || !editor.isEditable) return undefined;
  const { clipboard } = page;
  const cargo = clipboard && refreshed(clipboard.cargo);
  if (!cargo) return false;
  const { effect } = clipboard;
  const judge = judgeFor(editor.engine, cargo, effect);
  const spot = pasteSpots(editor.model, entry).find((it) => judge(it) !== 'refused');
  if (!spot || judge(spot) !== 'allowed') return false;

  const run = async () => {
    // A cut is pasted once. If that fails, it can be tried elsewhere.
    if (effect === 'move') updatePage({ clipboard: undefined });
    if (!(await editor.drop(cargo, spot, effect)) && !page.clipboard) updatePage({ clipboard });
  };
  return () => void run();
};

const pickUpNodes: Maker = (editor, entry) => {
  if (!entry || !effectsOf(editor.model).length) return undefined;
  const cargo = pickUp(editor.engine, entry);
  return cargo && takersOf(cargo).length ? () => startMove(editor, cargo) : false;
};

const nudge =
  (name: Nudge): Maker =>
  (editor, entry) => {
    const { model, engine } = editor;
    if (!entry || !effectsOf(model).includes('move')) return undefined;
    const cargo = pickUp(engine, entry);
    if (!cargo) return false;
    const ids = [...cargo.ids];
    const spot = nudged(model, model.index.find(ids[0]!)!, model.index.find(ids.at(-1)!)!, name);
    if (!spot || judgeFor(engine, cargo, 'move')(spot) !== 'allowed') return false;
    return () => void editor.drop(cargo, spot, 'move');
  };

const travel =
  (name: 'undo' | 'redo'): Maker =>
  (editor) => {
    const { renamable, removable, showEditMenu } = editor.options;
    const { core } = editor.engine;
    if (!editor.isEditable || !(editor.model.settings.drag || renamable || removable || showEditMenu))
      return undefined;
    const run = async () => {
      const isSaved = await travelLinked(editor.engine, name);
      editor.say(editor.t(isSaved ? (name === 'undo' ? 'undone' : 'redone') : 'unchanged'));
    };
    return core.state[name === 'undo' ? 'canUndo' : 'canRedo'] && (() => void run());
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
