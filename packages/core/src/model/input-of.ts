const SOME_FUNCTION = 'a function of the app';

/**
 * What a stage lists among its `inputs` for an option that is either a plain value or a function. All functions
 * count as the same input, since the stage compares them among its `functions`.
 */
export function inputOf(option: unknown): unknown {
  return typeof option === 'function' ? SOME_FUNCTION : option;
}
