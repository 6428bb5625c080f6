export type { CellIssue } from './cell-issues.ts';
export type { CellRules } from './cell-rules.ts';
export type { CellFields, CellFieldsOptions, CellInputProps } from './options.ts';
export { useCellFields } from './use-cell-fields.ts';
