import type { Model } from '../../model/model.ts';
import type { Lists } from '../../model/selection/value.ts';
import type { Store } from '../../store/store.ts';
import { checkAgainText } from '../../tools/messages/check-again.ts';
import { reviewMessages } from '../../tools/messages/en/review.ts';
import { createTranslate, type Messages } from '../../tools/messages/translate.ts';
import { sameItems, type Entry } from '../../tree/entry.ts';
import type { TreeNotice } from '../notices.ts';
import { branchesToCheckAgain } from './ambiguous-branches.ts';
import type { ValuePart } from './pipeline.ts';

declare module '../../model/state.ts' {
  interface State {
    /** The values, as the app gave them, whose ambiguous branches the user no longer wants to hear of. */
    dismissedAmbiguous?: readonly Lists[] | undefined;
  }
}

/** A notice names no more branches than this. The next take their place as they are dealt with. */
const MAX_NAMED = 8;

/** The value that the app gave, from which the user's changes have led to a part's present one. */
function startOf({ model, userChanges }: ValuePart): Lists {
  const { lists } = model.selection;
  return userChanges.trailOf(lists)?.start ?? lists;
}

/** Tells the user which branches to check again, until each has a check or the notice is dismissed. */
export function describeAmbiguity(
  store: Store,
  { state }: Model,
  parts: readonly ValuePart[],
  messages: Messages,
): TreeNotice | undefined {
  const labels = parts.flatMap((part) => branchesToCheckAgain(part).map((entry) => labelOf(part, entry)));
  if (!labels.length) return undefined;
  const starts = parts.map(startOf);
  if (state.dismissedAmbiguous && sameItems(state.dismissedAmbiguous, starts)) return undefined;

  const t = createTranslate(reviewMessages, messages);
  return {
    kind: 'info',
    text: checkAgainText(labels, MAX_NAMED, t),
    action: { label: t('dismiss'), run: () => store.update({ dismissedAmbiguous: starts }) },
  };
}

function labelOf({ model, name }: ValuePart, { node }: Entry): string {
  const label = model.settings.getLabel(node);
  return name === undefined ? label : `${label} (${name})`;
}
