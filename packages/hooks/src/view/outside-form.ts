import type { SyntheticEvent } from 'react';

/**
 * For an input that works the view and is no part of its value. With a `form` that names none, it is not reset
 * or validated, and does not count against Enter submitting the form around it. Its own `onChange` must stop
 * the event too.
 */
export const OUTSIDE_FORM = { form: '', onInput: (event: SyntheticEvent) => event.stopPropagation() };
