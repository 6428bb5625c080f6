/** What a view says as a form control. */
export const fieldMessages = {
  required: 'Select at least one item.',
  requiredOne: 'Select an item.',
  invalid: 'This selection is not allowed.',
};
