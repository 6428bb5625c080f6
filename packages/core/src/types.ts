// The types that both `espalier` and `espalier/core` export.
export type { BeforeChangeEvent, TreeOptions } from './entries/tree-options.ts';
export type { BaseTreeState, TreeState } from './entries/tree-state.ts';
export type {
  Destination,
  DragOptions,
  DropProposal,
  PushedEdit,
  TreeEdit,
} from './features/editing/edit.ts';
export type { ChildrenPage, LoadContext, NodePaths } from './features/loading/options.ts';
export type { SavedState, StateSlice } from './features/saved-state/format.ts';
export type { PersistOptions, StateStorage } from './features/saved-state/persist.ts';
export type { SaveOptions } from './features/saved-state/saved-state-feature.ts';
export type { ChangeDetails, ChangeReason, ListChangeDetails } from './model/changes.ts';
export type { Expanded } from './model/expansion.ts';
export type { TreeFilter } from './model/filter/filter.ts';
export type { IdOf } from './model/options.ts';
export type { SortRule, TreeSort } from './model/order/sorter.ts';
export type { NodeRow, StatusRow, TreeRow } from './model/rows/row.ts';
export type { CheckState } from './model/selection/selection.ts';
export type { Exceptions, SelectionMode, TreeValue, ValueMode } from './model/selection/value.ts';
export type { MessageKey, Messages } from './tools/messages/translate.ts';
export type { TreeIssue, TreeRules, WithinRule } from './tools/rules/rules.ts';
export type { Cursor } from './tree/branch.ts';
export type { Id } from './tree/entry.ts';
