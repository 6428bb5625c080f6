/** What a view says of a saved value that must be checked again. */
export const reviewMessages = {
  checkAgain:
    'Choose again in {labels}. A saved item no longer exists, so it is unclear what was chosen there.',
  checkAgainMore: '{count} more',
  dismiss: 'Dismiss',
};
