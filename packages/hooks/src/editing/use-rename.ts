import { useCallback, useId, useRef, useState, type InputHTMLAttributes, type RefCallback } from 'react';
import type { Id } from '../../../core/src/interface/tree.ts';
import { useLayoutEffect } from '../state/use-layout-effect.ts';
import { focusedElementNear } from '../view/elements.ts';
import type { Editor, EditorInput } from './editor.ts';

/** A rename that is under way. */
export interface TreeRename<TId extends Id = Id> {
  id: TId;
  /** For an input in place of that node's label. It takes the focus when it mounts. */
  inputProps: InputHTMLAttributes<HTMLInputElement> & { ref: RefCallback<HTMLInputElement> };
  /** Why the label was refused. */
  error: string | undefined;
  /** For the element that shows the error. */
  errorProps: { id: string; role: 'alert' };
}

/** The key code of any key that an input method takes. Safari sends the closing Enter after the composition ends. */
const INPUT_METHOD = 229;

export function useRename(
  editor: Editor,
  id: Id | undefined,
  { model, options, t }: EditorInput,
): TreeRename | undefined {
  const errorId = useId();
  const [fault, setFault] = useState<{ id: Id; text: string }>();
  const hasStarted = useRef(false);
  const entry = id === undefined ? undefined : model.index.find(id);
  const isShown = entry !== undefined && model.rows.indexOf(entry) >= 0;

  const ref = useCallback(
    (input: HTMLInputElement | null) => {
      // The view is still to scroll to the row and focus it in this commit.
      queueMicrotask(() => {
        if (id === undefined) return;
        input?.focus();
        input?.select();
      });
    },
    [id],
  );

  function end(): void {
    hasStarted.current = false;
    setFault(undefined);
    editor.update({ renaming: undefined });
  }

  // A node that was just added may have no row yet. One that loses its row, or the right to a new name, is given up.
  useLayoutEffect(() => {
    if (isShown && editor.allows('renamable', entry)) hasStarted.current = true;
    else if (id !== undefined && (isShown || hasStarted.current)) {
      const { body } = editor.view.scroller;
      end();
      if (body && focusedElementNear(body) === body.ownerDocument.body) editor.view.focus();
    }
  });

  if (!isShown) return undefined;
  const old = model.settings.getLabel(entry.node);
  const error = fault?.id === entry.id ? fault.text : undefined;

  const check = (text: string) => {
    const label = text.trim();
    if (label === old.trim()) return undefined;
    return (label ? options.validateLabel?.(label, entry.node) : t('nameRequired')) || undefined;
  };
  const showFault = (text: string | undefined) => setFault(text ? { id: entry.id, text } : undefined);
  const save = (text: string) => {
    if (text.trim() !== old.trim()) void editor.engine.editing.rename(entry.id, text.trim());
  };

  return {
    id: entry.id,
    error,
    errorProps: { id: errorId, role: 'alert' },
    inputProps: {
      ref,
      type: 'text',
      defaultValue: old,
      autoComplete: 'off',
      enterKeyHint: 'done',
      'aria-label': t('newName', { label: old }),
      'aria-invalid': error ? true : undefined,
      'aria-describedby': error ? errorId : undefined,
      onChange(event) {
        // A form around the tree has not changed.
        event.stopPropagation();
        if (error) showFault(check(event.target.value));
      },
      onKeyDown(event) {
        const { key, currentTarget, nativeEvent } = event;
        if (key !== 'Enter' && key !== 'Escape') return;
        event.stopPropagation();
        if (nativeEvent.isComposing || nativeEvent.keyCode === INPUT_METHOD) return;
        // Enter would submit a form around the tree, and Escape close a dialog.
        event.preventDefault();
        const text = key === 'Enter' ? check(currentTarget.value) : undefined;
        if (text) return showFault(text);
        end();
        editor.view.focusInPlace();
        editor.view.focus(entry.id);
        if (key === 'Enter') save(currentTarget.value);
      },
      onBlur({ currentTarget }) {
        // When the window loses focus, the input keeps it.
        if (editor.getState().renaming !== id || focusedElementNear(currentTarget) === currentTarget) return;
        const text = check(currentTarget.value);
        end();
        if (text) editor.say(`${text} ${t('unchanged')}`);
        else save(currentTarget.value);
      },
    },
  };
}
