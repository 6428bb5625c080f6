import type { InputHTMLAttributes, KeyboardEvent, RefObject } from 'react';
import { focusedElementNear } from '../view/elements.ts';
import { isComposing } from '../view/keys.ts';
import { OUTSIDE_FORM } from '../view/outside-form.ts';
import { useEscape } from '../view/use-escape.ts';
import type { Editor } from './editor.ts';

interface NameInput {
  error: string | undefined;
  errorId: string;
  onType(this: void, text: string): void;
}

/** What the inputs of a rename and of a draft have in common. */
export function nameInputProps({ error, errorId, onType }: NameInput): InputHTMLAttributes<HTMLInputElement> {
  return {
    ...OUTSIDE_FORM,
    type: 'text',
    autoComplete: 'off',
    enterKeyHint: 'done',
    'aria-invalid': error ? true : undefined,
    'aria-describedby': error ? errorId : undefined,
    onChange(event) {
      event.stopPropagation();
      onType(event.target.value);
    },
  };
}

/** Keeps Enter and Escape from the form and the dialog around a name's input. True if the key saves the name. */
export function takeEnter(event: KeyboardEvent): boolean {
  // An Escape that gets here is an input method's.
  if (event.key === 'Enter' || event.key === 'Escape') event.stopPropagation();
  if (event.key !== 'Enter' || isComposing(event.nativeEvent)) return false;
  event.preventDefault();
  return true;
}

/** Has Escape in a name's input call `cancel`, ahead of any layer around the view. */
export function useEscapeInInput(
  editor: Editor,
  input: RefObject<Element | null>,
  { isShown, cancel }: { isShown: boolean; cancel(this: void): void },
): void {
  useEscape(isShown && editor.view.scroller.viewport?.ownerDocument.body, () => {
    const { current } = input;
    if (!current || focusedElementNear(current) !== current) return false;
    cancel();
    return true;
  });
}
