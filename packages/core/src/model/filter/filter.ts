import { NONE, type Id } from '../../tree/entry.ts';
import { finish, type Work } from '../../tree/recursion.ts';
import type { TreeIndex } from '../../tree/tree-index.ts';
import type { Stage } from '../memo.ts';
import { findMatches, sameMatches, type Matches } from './matches.ts';
import { createMatcher } from './text-match.ts';

/** Text to find in the labels, or a test of the app's own. */
export type TreeFilter<TNode = unknown> = string | ((node: TNode) => boolean);

/** What picks the matches: a filter, or the ids that a search has answered with. */
export type FilterSource = TreeFilter | ReadonlySet<Id>;

export type NodeTest = (node: unknown) => boolean;

/** A filter applied to one version of the tree. */
export interface Filter {
  /** Stays the same for as long as the user would call it the same filter. */
  key: unknown;
  test: NodeTest;
  matches: Matches;
}

/** Where a text is looked for. By default that is the label, and in a table the cells. */
export interface TextSearch extends Pick<Stage<unknown>, 'inputs' | 'functions'> {
  testFor(text: string): NodeTest;
}

/** The text to look for, without the spaces around it. A predicate has none. */
export function textOf(filter: TreeFilter): string {
  return typeof filter === 'string' ? filter.trim() : '';
}

export function searchLabels(getLabel: (node: unknown) => string, given: unknown): TextSearch {
  return {
    inputs: NONE,
    functions: [given],
    testFor(text) {
      const matches = createMatcher(text);
      return (node) => matches(getLabel(node));
    },
  };
}

/** The stage that finds the matches. `find` is the same work in slices. */
export function matchesStage(index: TreeIndex, source: FilterSource, search: TextSearch, mayWait: boolean) {
  const isText = typeof source === 'string';
  const isPredicate = typeof source === 'function';
  const test: NodeTest = isText
    ? search.testFor(source)
    : isPredicate
      ? source
      : (node) => source.has(index.getId(node));
  let found: Matches | undefined;
  function* find(): Work<Matches> {
    return (found ??= yield* findMatches(index, test));
  }
  return {
    test,
    find,
    inputs: [index, isPredicate || source, ...(isText ? search.inputs : NONE)],
    functions: isText ? search.functions : [source],
    make: () => finish(find()),
    *holds(matches: Matches) {
      return sameMatches(matches, yield* find());
    },
    // A predicate is how an app filters, so its rows must not lag behind it.
    mayWait: mayWait && isText,
  };
}

/** The stage that names a predicate. A new one keeps the name if it picks the same rows from the tree that the old one saw. */
export function predicateKeyStage(
  predicate: NodeTest,
  now: { index: TreeIndex; matches: Matches },
  before: { index: TreeIndex; filter: Filter | undefined } | undefined,
): Stage<object> {
  return {
    inputs: NONE,
    functions: [predicate],
    make: () => ({}),
    *holds() {
      const { index, filter } = before!;
      return sameMatches(
        filter!.matches,
        index === now.index ? now.matches : yield* findMatches(index, predicate),
      );
    },
  };
}
