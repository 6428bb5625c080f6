// What other packages may import of the derived stages. It is no part of the public API.
export type { ChangeReason } from '../model/changes.ts';
export { listChips, type Chip } from '../tools/chips/chips.ts';
export { inPickedOrder, ranksOfValue, type PickRanks } from '../tools/chips/picked-order.ts';
export { findBestMatch } from '../model/filter/best-match.ts';
export { textOf } from '../model/filter/filter.ts';
export { matchedKeywords, splitByMatch, type LabelPart } from '../model/filter/label-parts.ts';
export { createMatcher, fold, PLAIN_LETTERS, SPECIAL_LETTERS } from '../model/filter/text-match.ts';
export {
  createRanker,
  createWordMatcher,
  PUNCTUATION,
  rankPatterns,
  splitWords,
} from '../model/filter/words.ts';
export { safeHref } from '../model/href.ts';
export { reuse, type Memo, type Stage } from '../model/memo.ts';
export type { Recheck } from '../model/recheck/recheck.ts';
export { Model } from '../model/model.ts';
export type { DataOptions, IdOf } from '../model/options.ts';
export { createCompare, isBlank } from '../model/order/compare.ts';
export { keyOfRules, sameRules, type SortRule } from '../model/order/sorter.ts';
export { describeRow, rowKey, type NodeRow, type StatusRow, type TreeRow } from '../model/rows/row.ts';
export { Rows } from '../model/rows/rows.ts';
export { countSelected, stateOfAll } from '../model/selection/count.ts';
export { decode } from '../model/selection/decode.ts';
export { encode } from '../model/selection/encode.ts';
export { createLimitTest, roomLeft } from '../model/selection/limit.ts';
export { baseOf, marksFrom, marksOfChild, type Marks } from '../model/selection/marks.ts';
export type { CheckState, Selection } from '../model/selection/selection.ts';
export {
  EMPTY_LISTS,
  fromLists,
  kindOf,
  listsEveryLeaf,
  needsFullCascade,
  sameLists,
  sameSets,
  toLists,
  VALUE_MODES,
  without,
  type GivenValue,
  type Lists,
  type SelectionMode,
  type TreeValue,
  type ValueKind,
  type ValueMode,
} from '../model/selection/value.ts';
export type { Options, Settings } from '../model/settings.ts';
