export type { CellIssue } from './cell-issues.ts';
export type { CellRules } from './cell-rules.ts';
export {
  useCellFields,
  type CellFields,
  type CellFieldsOptions,
  type CellInputProps,
} from './use-cell-fields.ts';
