import { fieldMessages } from './field.ts';

/** What the selection rules say when they refuse a value. */
export const ruleMessages = /* @__PURE__ */ (() => ({
  ...fieldMessages,
  min: { one: 'Select at least {count} item.', other: 'Select at least {count} items.' },
  max: { one: 'Select at most {count} item.', other: 'Select at most {count} items.' },
  known: {
    one: '{count} selected item no longer exists.',
    other: '{count} selected items no longer exist.',
  },
  withinMin: {
    one: 'Select at least {count} item in {label}.',
    other: 'Select at least {count} items in {label}.',
  },
  withinMax: {
    one: 'Select at most {count} item in {label}.',
    other: 'Select at most {count} items in {label}.',
  },
  exclusive: '{labels} cannot be selected together.',
  requires: '{label} also needs {other}.',
  cellRequired: 'Enter a value.',
  cellMin: 'Enter {count} or more.',
  cellMax: 'Enter {count} or less.',
  cellInvalid: 'This value is not allowed.',
}))();

export type RuleKey = keyof typeof ruleMessages;
