import { noticeMessages } from '../tools/messages/en/notices.ts';
import { treeMessages } from '../tools/messages/en/tree.ts';
import { createTranslate, type Messages } from '../tools/messages/translate.ts';
import type { Model } from '../model/model.ts';
import type { Store } from '../store/store.ts';

/** A failure that belongs to no row. */
export interface Failure {
  message: keyof typeof noticeMessages;
  error: unknown;
  retry?: () => void;
}

declare module '../model/state.ts' {
  interface State {
    notice?: Failure | undefined;
  }
}

/** Something to tell the user that belongs to no row. */
export interface TreeNotice {
  kind: 'busy' | 'info' | 'error';
  text: string;
  /** What was thrown, for a failure. */
  error?: unknown;
  /** What the user can do about it. */
  action?: { label: string; run(this: void): void };
}

/** A feature that has something to say under the rows. It brings the strings for that. */
export interface Noticing {
  noticeOf(model: Model, messages: Messages): TreeNotice | undefined;
}

type Key = keyof typeof noticeMessages | 'busy' | 'cancel' | 'retry';

export function describeNotice(
  messages: Messages,
  kind: TreeNotice['kind'],
  text: Key,
  label?: Key,
  run?: () => void,
): TreeNotice {
  const t = createTranslate<Key>({ ...treeMessages, ...noticeMessages }, messages);
  return { kind, text: t(text), ...(label && run && { action: { label: t(label), run } }) };
}

export function describeFailure(store: Store, { state }: Model, messages: Messages): TreeNotice | undefined {
  if (!state.notice) return undefined;
  const { message, retry, error } = state.notice;
  const dismiss = () => store.update({ notice: undefined });
  return {
    ...describeNotice(messages, 'error', message, retry ? 'retry' : 'dismiss', retry ?? dismiss),
    error,
  };
}

/** Reports a failure that the view shows, so that the console need not. */
export function reportShown({ options }: Store, error: unknown): void {
  options.onError?.(error instanceof Error ? error : new Error(String(error), { cause: error }));
}
