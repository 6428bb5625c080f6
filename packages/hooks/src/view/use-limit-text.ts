import { useMemo } from 'react';
import type { Model } from '../../../core/src/interface/model.ts';
import { useLocale } from '../locale/locale-context.ts';
import { selectsMany } from './gestures.ts';

/** `maxSelected` in words. It does not depend on the value, so the rows under it never move at a click. */
export function useLimitText({ index, settings }: Model): string | undefined {
  const { t } = useLocale();
  const count = selectsMany(settings) ? settings.maxSelected : undefined;
  const cascades = count != null && settings.selectionMode === 'checkbox' && settings.cascade.down;
  // A branch may be too large to check while nothing is selected at all, which the number alone does not explain.
  const countsBranches = useMemo(() => cascades && !index.holdsOnlyLeaves(null), [cascades, index]);
  if (count == null || count === Infinity) return undefined;
  return t(countsBranches ? 'limitWithGroups' : 'overLimit', { count });
}
