/** The strings of the server check of a selection. */
export const serverMessages = {
  notAnId: 'The selection must be one id.',
  notAList: 'The selection must be a list of ids.',
  notExceptions: 'The selection must be two lists of ids, include and exclude.',
  tooManyIds: 'The selection lists too many items. The limit is {count}.',
  tooManyUnavailable: 'The selection covers too many items that are not available. Select smaller branches.',
  tooDeep: 'The selection is too large to check. Select fewer items.',
  unavailable: '{labels} cannot be selected.',
  unavailableMany: {
    one: '{count} selected item is not available.',
    other: '{count} selected items are not available.',
  },
};
