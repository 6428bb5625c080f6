/** The strings of RadioGroup and ProgressBar. */
export const companionsMessages = {
  requiredOption: 'Select an option.',
  progressPaused: 'Paused',
  progressStopped: 'Stopped',
  progressCancelled: 'Cancelled',
  progressComplete: 'Done',
  progressFailed: 'The task failed.',
  progressLog: 'Log of {label}',
};
