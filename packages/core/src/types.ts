// The types that both `espalier` and `espalier/core` export.
export type { Destination, DragOptions, DropProposal, TreeEdit } from './editing/edit.ts';
export type { Expanded } from './expansion/expansion.ts';
export type { ChildrenPage, LoadContext } from './loading/options.ts';
export type { Messages } from './messages/translate.ts';
export type { NodeRow, StatusRow, TreeRow } from './rows/row.ts';
export type { TreeIssue, TreeRules } from './rules/rules.ts';
export type { SavedState } from './saved-state/format.ts';
export type { StateStorage } from './saved-state/persist.ts';
export type { CheckState } from './selection/selection.ts';
export type { Exceptions, SelectionMode, TreeValue, ValueMode } from './selection/value.ts';
export type { SortRule } from './sorting/sorter.ts';
export type { BeforeChangeEvent, ChangeDetails, ListChangeDetails } from './store/events.ts';
export type { TreeOptions } from './store/options.ts';
export type { TreeState } from './store/snapshot.ts';
export type { Id } from './tree/entry.ts';
