import type { ReactNode } from 'react';
import type { LabelPart } from '../../../core/src/interface/model.ts';

/** A text with what the filter matched in `<mark>`. */
export function markedText(parts: readonly LabelPart[]): ReactNode {
  return parts.map(({ text, isMatch }, at) => (isMatch ? <mark key={at}>{text}</mark> : text));
}
