import type { ReactNode } from 'react';
import type { LabelPart } from '../../../core/src/interface/model.ts';

/**
 * A text with what the filter matched in `<mark>`. A browser that translates the page replaces text nodes,
 * and React fails when it moves or removes one of those. So the key has it replace the whole span instead.
 */
export function markedText(parts: readonly LabelPart[]): ReactNode {
  if (!parts.some(({ isMatch }) => isMatch)) return parts[0]?.text;
  return (
    <span key={JSON.stringify(parts)}>
      {parts.map(({ text, isMatch }, at) => (isMatch ? <mark key={at}>{text}</mark> : text))}
    </span>
  );
}
