export type { SavedValueOptions, SelectionOptions } from './options.ts';
export { readSelection, type SubmittedSelection } from './read-selection.ts';
export { selectedAmong } from './selected-among.ts';
export { selectionSql, type SelectionSqlOptions } from './selection-sql.ts';
export { countSelection, selectedLeaves } from './selected-leaves.ts';
export { verifySelection, type VerifiedSelection, type VerifyOptions } from './verify-selection.ts';
