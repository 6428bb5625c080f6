export type { RadioOption, RadioValue } from './options.ts';
export { RadioGroup, type RadioGroupProps } from './radio-group.tsx';
