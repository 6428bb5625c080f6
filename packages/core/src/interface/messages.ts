// What other packages may import of the built-in strings. It is no part of the public API.
export { companionsMessages } from '../tools/messages/en/companions.ts';
export { editMessages } from '../tools/messages/en/edit.ts';
export { fieldMessages } from '../tools/messages/en/field.ts';
export { en } from '../tools/messages/en/index.ts';
export { matrixMessages } from '../tools/messages/en/matrix.ts';
export { navigationMessages } from '../tools/messages/en/navigation.ts';
export { noticeMessages } from '../tools/messages/en/notices.ts';
export { ruleMessages, type RuleKey } from '../tools/messages/en/rules.ts';
export { selectMessages } from '../tools/messages/en/select.ts';
export { serverMessages } from '../tools/messages/en/server.ts';
export { tableMessages } from '../tools/messages/en/table.ts';
export { speechMessages } from '../tools/messages/en/speech.ts';
export { treeMessages } from '../tools/messages/en/tree.ts';
export { formatNumber } from '../tools/messages/numbers.ts';
export {
  createTranslate,
  type MessageKey,
  type Messages,
  type Strings,
  type Translate,
} from '../tools/messages/translate.ts';
export { checkAgainText } from '../tools/messages/check-again.ts';
