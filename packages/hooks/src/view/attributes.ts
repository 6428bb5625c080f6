import type { HTMLAttributes } from 'react';

/** The props that a hook gives for one element: its usual attributes, and any `data-*`. */
export type PartProps<Attributes = HTMLAttributes<HTMLElement>> = Attributes &
  Record<`data-${string}`, string | number | undefined>;

/** The value of a `data-*` attribute that is either there or not. */
export const flag = (isSet: unknown) => (isSet ? '' : undefined);

/** The value of an attribute that lists ids, such as `aria-describedby`. */
export const idList = (...ids: unknown[]) => ids.filter(Boolean).join(' ') || undefined;

/** Joins the parts of a description, with a pause between them. */
export const commaList = (...texts: unknown[]) => texts.filter(Boolean).join(', ') || undefined;
