export type { SelectionOptions } from './options.ts';
export { readSelection, type SubmittedSelection } from './read-selection.ts';
export { countSelection, selectedLeaves } from './selected-leaves.ts';
export { verifySelection, type VerifiedSelection, type VerifyOptions } from './verify-selection.ts';
