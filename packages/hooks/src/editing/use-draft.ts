import { useCallback, useId, useRef, useState, type InputHTMLAttributes, type RefCallback } from 'react';
import type { NodeDraft } from '../../../core/src/interface/editing.ts';
import type { Id, Place } from '../../../core/src/interface/tree.ts';
import { useLayoutEffect } from '../state/use-layout-effect.ts';
import { focusedElementNear } from '../view/elements.ts';
import type { Editor, EditorInput } from './editor.ts';
import { nameInputProps, takeEnter, useEscapeInInput } from './name-input.ts';
import { page } from './page.ts';

/** A new node that the user is naming, after `startAdd`. */
export interface TreeDraft<TId extends Id = Id> {
  /** Changes with each draft. */
  key: number;
  /** The node that will hold it, or `null` at the top level. */
  parentId: TId | null;
  /** The index of the parent's row, under which it belongs, or -1 at the top level. */
  rowIndex: number;
  /** 1 at the top level. */
  level: number;
  /** For the input in its row. It takes the focus when it mounts. */
  inputProps: InputHTMLAttributes<HTMLInputElement> & { ref: RefCallback<HTMLInputElement> };
  /** Why the label was refused. */
  error: string | undefined;
  /** For the element that shows the error. */
  errorProps: { id: string; role: 'alert' };
}

/** Of several views of one tree, the draft shows in the one with the focus, or else the first. */
function viewFor({ engine }: Editor): Editor | undefined {
  const all = [...page.editors].filter((it) => it.engine === engine);
  return all.find(({ view }) => view.hasFocus) ?? all[0];
}

/** Adds a node where its draft was, as the parent's first child, and takes the focus there. If that fails, the draft comes back. */
async function add(editor: Editor, parent: Place, node: unknown, draft: NodeDraft): Promise<void> {
  const { store, editing, expanding } = editor.engine;
  const { index, rows, settings } = store.model;
  const [first] = rows.sorter ? [] : index.childrenOf(parent.node);
  const id = settings.getId(node);
  const to = first === undefined ? { inside: parent.id } : { before: index.getId(first) };

  /** Returns whether the node is in the tree yet. */
  function focusNode(): boolean {
    if (!expanding.uncover(id)) return false;
    editor.view.focus(id);
    return true;
  }

  const saving = editing.add([node], to);
  const wasAddedAtOnce = focusNode();
  const isSaved = await saving;
  // An edit that had to wait for a load has added its node only now.
  if (!wasAddedAtOnce && editor.view.hasFocus) focusNode();
  // A user who has gone on to something else keeps the focus there.
  if (!isSaved && editor.view.hasFocus && !store.state.draft) store.update({ draft });
  editor.say(editor.t(isSaved ? 'added' : 'unchanged', { items: settings.getLabel(node) }));
}

/** The state's draft, if it shows in this view. */
export function useDraft(editor: Editor, { model, options, t }: EditorInput): TreeDraft | undefined {
  const { store, expanding } = editor.engine;
  const { draft } = model.state;
  const errorId = useId();
  const input = useRef<HTMLInputElement | null>(null);
  /** The draft that this view has claimed from among the state's views. */
  const [claimed, setClaimed] = useState<{ draft: NodeDraft; key: number; error?: string | undefined }>();

  const isOwn = draft !== undefined && draft === claimed?.draft;
  const parent = isOwn ? model.index.findPlace(draft.parentId) : undefined;
  const rowIndex = parent?.parent ? model.rows.indexOf(parent) : -1;
  const isAtTopLevel = parent?.id === null;
  const isShown = parent !== undefined && (isAtTopLevel || rowIndex >= 0);
  const end = () => store.update({ draft: undefined });

  useLayoutEffect(() => {
    if (!draft || viewFor(editor) !== editor) return;
    if (draft.parentId !== null) {
      expanding.uncover(draft.parentId);
      expanding.setOpen([draft.parentId], true);
    }
    setClaimed((old) => ({ draft, key: (old?.key ?? 0) + 1 }));
  }, [editor, expanding, draft]);

  // A draft whose parent is gone is given up. One under a closed branch waits for it to open.
  useLayoutEffect(() => {
    if (isOwn && (!parent || !editor.isEditable || model.isLocked(parent))) end();
  });

  const ref = useCallback(
    (element: HTMLInputElement | null) => {
      input.current = element;
      queueMicrotask(() => {
        if (!element?.isConnected) return;
        element.focus({ preventScroll: true });
        // With the tab stop on it, the parent's row stays rendered however far the view scrolls.
        const { rows, state } = editor.engine.store.model;
        const id = state.draft?.parentId ?? rows.at(0)?.entry?.id;
        if (id !== undefined) editor.view.scrollTo(id);
      });
    },
    [editor],
  );

  function leave(): void {
    editor.view.focusInPlace();
    end();
  }

  useEscapeInInput(editor, input, { isShown, cancel: leave });

  if (!isOwn || !isShown) return undefined;
  const { key, error } = claimed;
  const showError = (text: string | undefined) => setClaimed({ ...claimed, error: text });

  const submit = (text: string) => {
    const label = text.trim();
    if (!label) return showError(t('nameRequired'));
    const node = draft.create(label);
    const fault = options.validateLabel?.(label, node);
    if (fault) return showError(fault);
    leave();
    void add(editor, parent, node, { ...draft, label });
  };

  return {
    key,
    parentId: parent.id,
    rowIndex,
    level: parent.level + 1,
    error,
    errorProps: { id: errorId, role: 'alert' },
    inputProps: {
      ...nameInputProps({
        error,
        errorId,
        onType() {
          if (error) showError(undefined);
        },
      }),
      onKeyDown(event) {
        if (takeEnter(event)) submit(event.currentTarget.value);
      },
      ref,
      defaultValue: draft.label,
      'aria-label': t('draftName', {
        label: parent.parent ? model.settings.getLabel(parent.node) : editor.label,
      }),
      // Leaving neither saves typed text nor throws it away. When the window loses focus, the input keeps it.
      onBlur({ currentTarget }) {
        const isLeftEmpty =
          !currentTarget.value.trim() && focusedElementNear(currentTarget) !== currentTarget;
        if (isLeftEmpty && store.state.draft === draft) end();
      },
    },
  };
}
