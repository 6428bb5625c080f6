import { useCallback, useId, useRef, useState, type InputHTMLAttributes, type RefCallback } from 'react';
import type { Id } from '../../../core/src/interface/tree.ts';
import { useLayoutEffect } from '../state/use-layout-effect.ts';
import { focusedElementNear } from '../view/elements.ts';
import type { Editor, EditorInput } from './editor.ts';
import { nameInputProps, takeEnter, useEscapeInInput } from './name-input.ts';

/** A rename that is under way. */
export interface TreeRename<TId extends Id = Id> {
  /** The node's id. */
  id: TId;
  /** The index of the node's row. */
  rowIndex: number;
  /** For an input in place of that node's label. It takes the focus when it mounts. */
  inputProps: InputHTMLAttributes<HTMLInputElement> & { ref: RefCallback<HTMLInputElement> };
  /** Why the label was refused. */
  error: string | undefined;
  /** For the element that shows the error. */
  errorProps: { id: string; role: 'alert' };
}

/** The rename of the node with this id, once it has a row. */
export function useRename(
  editor: Editor,
  id: Id | undefined,
  { model, options, t }: EditorInput,
): TreeRename | undefined {
  const errorId = useId();
  const [fault, setFault] = useState<{ id: Id; text: string }>();
  /** The last name that could not be saved. The node's next rename starts from it. */
  const [unsaved, setUnsaved] = useState<{ id: Id; old: string; label: string }>();
  const input = useRef<Element | null>(null);
  const hasStarted = useRef(false);
  const entry = id === undefined ? undefined : model.index.find(id);
  const isShown = entry !== undefined && model.rows.indexOf(entry) >= 0;

  const ref = useCallback(
    (element: HTMLInputElement | null) => {
      input.current = element;
      // The view is still to scroll to the row and focus it in this commit.
      queueMicrotask(() => {
        if (id === undefined) return;
        element?.focus();
        element?.select();
      });
    },
    [id],
  );

  function end(): void {
    hasStarted.current = false;
    setFault(undefined);
    setUnsaved((it) => (it?.id === id ? undefined : it));
    editor.update({ renaming: undefined });
  }

  function returnToRow(): void {
    end();
    editor.view.focusInPlace();
    editor.view.focus(id);
  }

  useEscapeInInput(editor, input, { isShown, cancel: returnToRow });

  // A node that was just added may have no row yet. One that loses its row, or the right to a new name, is given up.
  useLayoutEffect(() => {
    if (isShown && editor.allows('renamable', entry)) {
      hasStarted.current = true;
      return;
    }
    const awaitsRow = !isShown && !hasStarted.current;
    if (id === undefined || awaitsRow) return;
    const { body } = editor.view.scroller;
    end();
    if (body && focusedElementNear(body) === body.ownerDocument.body) editor.view.focus();
  });

  if (!isShown) return undefined;
  const old = model.settings.getLabel(entry.node);
  const error = fault?.id === entry.id ? fault.text : undefined;

  const refusalOf = (text: string) => {
    const label = text.trim();
    if (label === old.trim()) return undefined;
    if (!label) return t('nameRequired');
    return options.validateLabel?.(label, entry.node) || undefined;
  };
  const showFault = (text: string | undefined) => setFault(text ? { id: entry.id, text } : undefined);
  const save = (text: string) => {
    const label = text.trim();
    if (label === old.trim()) return;
    void editor.engine.editing.rename(entry.id, label).then((isSaved) => {
      if (!isSaved) setUnsaved({ id: entry.id, old, label });
    });
  };
  const submit = (text: string) => {
    const refusal = refusalOf(text);
    if (refusal) return showFault(refusal);
    returnToRow();
    save(text);
  };

  return {
    id: entry.id,
    rowIndex: model.rows.indexOf(entry),
    error,
    errorProps: { id: errorId, role: 'alert' },
    inputProps: {
      ...nameInputProps({
        error,
        errorId,
        onType(text) {
          if (error) showFault(refusalOf(text));
        },
      }),
      onKeyDown(event) {
        if (takeEnter(event)) submit(event.currentTarget.value);
      },
      ref,
      defaultValue: unsaved?.id === entry.id && unsaved.old === old ? unsaved.label : old,
      'aria-label': t('newName', { label: old }),
      onBlur({ currentTarget }) {
        // When the window loses focus, the input keeps it.
        if (editor.getState().renaming !== id || focusedElementNear(currentTarget) === currentTarget) return;
        const refusal = refusalOf(currentTarget.value);
        end();
        if (refusal) editor.say(`${refusal} ${t('unchanged')}`);
        else save(currentTarget.value);
      },
    },
  };
}
