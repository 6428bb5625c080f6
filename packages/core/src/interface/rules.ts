// What other packages may import of the rules of a selection. It is no part of the public API.
export {
  evaluateRules,
  idsInRules,
  isRequired,
  unwrap,
  type SelectionFacts,
} from '../tools/rules/evaluate.ts';
export type { TreeIssue, TreeRules } from '../tools/rules/rules.ts';
export { validateModel } from '../tools/rules/validate.ts';
