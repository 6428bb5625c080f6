import { ruleMessages } from './rules.ts';

/** What a matrix says, in the browser and on the server. */
export const matrixMessages = /* @__PURE__ */ (() => ({
  ...ruleMessages,
  matrixCell: '{row}, {column}',
  notApplicable: 'Does not apply',
  inColumn: '{column}: {message}',
  alsoNeeds: { one: '{count} item also needs {column}.', other: '{count} items also need {column}.' },
}))();
