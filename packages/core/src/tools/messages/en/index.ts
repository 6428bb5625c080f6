import { companionsMessages } from './companions.ts';
import { editMessages } from './edit.ts';
import { matrixMessages } from './matrix.ts';
import { navigationMessages } from './navigation.ts';
import { noticeMessages } from './notices.ts';
import { reviewMessages } from './review.ts';
import { ruleMessages } from './rules.ts';
import { selectMessages } from './select.ts';
import { serverMessages } from './server.ts';
import { speechMessages } from './speech.ts';
import { tableMessages } from './table.ts';
import { treeMessages } from './tree.ts';

/** Every built-in string, in English. */
export const en = /* @__PURE__ */ (() => ({
  locale: 'en',
  ...ruleMessages,
  ...serverMessages,
  ...treeMessages,
  ...speechMessages,
  ...noticeMessages,
  ...reviewMessages,
  ...selectMessages,
  ...tableMessages,
  ...matrixMessages,
  ...editMessages,
  ...navigationMessages,
  ...companionsMessages,
}))();
