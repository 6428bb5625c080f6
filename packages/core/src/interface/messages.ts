// What other packages may import of the built-in strings. It is no part of the public API.
export { companionsMessages } from '../messages/en/companions.ts';
export { editMessages } from '../messages/en/edit.ts';
export { fieldMessages } from '../messages/en/field.ts';
export { en } from '../messages/en/index.ts';
export { matrixMessages } from '../messages/en/matrix.ts';
export { navigationMessages } from '../messages/en/navigation.ts';
export { noticeMessages } from '../messages/en/notices.ts';
export { ruleMessages, type RuleKey } from '../messages/en/rules.ts';
export { selectMessages } from '../messages/en/select.ts';
export { serverMessages } from '../messages/en/server.ts';
export { tableMessages } from '../messages/en/table.ts';
export { speechMessages } from '../messages/en/speech.ts';
export { treeMessages } from '../messages/en/tree.ts';
export { formatNumber } from '../messages/numbers.ts';
export {
  createTranslate,
  type MessageKey,
  type Messages,
  type Strings,
  type Translate,
} from '../messages/translate.ts';
