import { noticeMessages, selectMessages } from '../../../core/src/interface/messages.ts';

/** The strings of what a paste or a creation reports. */
export const reportMessages = /* @__PURE__ */ Object.assign({}, selectMessages, noticeMessages);
