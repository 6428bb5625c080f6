/** The strings of RadioGroup and ProgressBar. */
export const companionsMessages = {};
