import type { Id } from '../../tree/entry.ts';

/** A rule's setting, alone or with a message that replaces the built-in one. */
export type WithMessage<T> = T | { value: T; message: string };

/** What `validate` returns: nothing or `true` to accept; `false`, a message, or a message with ids to refuse. */
export type Verdict<TId extends Id = Id> =
  boolean | string | undefined | { message: string; ids?: readonly TId[] };

/** A check of the app's own. It also runs on an empty value. */
export type Validator<TValue, TId extends Id = Id> = (value: TValue) => Verdict<TId> | Promise<Verdict<TId>>;

/** Limits on the leaves selected at or below one node. */
export interface WithinRule<TId extends Id = Id> {
  id: TId;
  min?: WithMessage<number>;
  max?: WithMessage<number>;
  message?: string;
}

/**
 * What a selection must satisfy. The same object serves the browser and the server.
 *
 * @example
 * const rules = { required: 'Pick one', max: 5, exclusive: [['read-only', 'admin']] };
 */
export interface TreeRules<TId extends Id = Id, TValue = unknown> {
  /** At least one leaf is selected. A string is the message. */
  required?: WithMessage<boolean> | string;
  /** The fewest leaves, whatever the value mode. It applies to an empty value too. */
  min?: WithMessage<number>;
  /** The most leaves, whatever the value mode. */
  max?: WithMessage<number>;
  /** Every id of the value is in the tree. A string is the message. */
  known?: WithMessage<boolean> | string;
  /** Limits for single branches. */
  within?: WithMessage<readonly WithinRule<TId>[]>;
  /** Groups of nodes, of which only one may hold anything selected. */
  exclusive?: WithMessage<readonly WithMessage<readonly TId[]>[]>;
  /** Pairs `[a, b]`: once anything at or below `a` is selected, all of `b` must be. */
  requires?: WithMessage<readonly WithMessage<readonly TId[]>[]>;
  /** One check, or several by name. The name becomes the issue's code. */
  validate?: Validator<TValue, TId> | Record<string, Validator<TValue, TId>>;
}

/** One broken rule. */
export interface TreeIssue<TId extends Id = Id> {
  /** The rule's name, such as `'required'` or `'exclusive'`. */
  code: string;
  message: string;
  /** The nodes at fault. Empty when the fault is that something is missing. */
  ids: TId[];
}
