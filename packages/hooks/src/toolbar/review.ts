// What helps a user look over a selection.
import type { Messages } from '../../../core/src/interface/messages.ts';
import { describeAmbiguity } from '../../../core/src/interface/review.ts';
import { internalsOf, type TreeNotice } from '../../../core/src/interface/store.ts';
import { fieldValueOf } from '../field/field-value.ts';

export { syncReview, toggleReview } from '../../../core/src/interface/review.ts';

/** Names the branches that the saved value has left in doubt, if the user has yet to deal with any. */
export function checkAgainNotice(state: unknown, messages: Messages): TreeNotice | undefined {
  const { engine, model } = internalsOf(state);
  return describeAmbiguity(engine.store, model, fieldValueOf(state).parts, messages);
}
