// The types that both `espalier` and `espalier/core` export.
export type {
  Destination,
  DragOptions,
  DropProposal,
  PushedEdit,
  TreeEdit,
} from './features/editing/edit.ts';
export type { Expanded } from './model/expansion.ts';
export type { ChildrenPage, LoadContext } from './features/loading/options.ts';
export type { Messages } from './tools/messages/translate.ts';
export type { NodeRow, StatusRow, TreeRow } from './model/rows/row.ts';
export type { TreeIssue, TreeRules } from './tools/rules/rules.ts';
export type { SavedState } from './features/saved-state/format.ts';
export type { StateStorage } from './features/saved-state/persist.ts';
export type { CheckState } from './model/selection/selection.ts';
export type { Exceptions, SelectionMode, TreeValue, ValueMode } from './model/selection/value.ts';
export type { SortRule } from './model/order/sorter.ts';
export type { BeforeChangeEvent } from './entries/tree-options.ts';
export type { ChangeDetails, ListChangeDetails } from './model/changes.ts';
export type { TreeOptions } from './entries/tree-options.ts';
export type { BaseTreeState, TreeState } from './entries/tree-state.ts';
export type { Id } from './tree/entry.ts';
