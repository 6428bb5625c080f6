// What other packages may import of radio groups. It is no part of the public API.
export type { RadioOption, RadioValue } from '../radio-group/options.ts';
export { entryRadioOf, radiosOf } from '../radio-group/radios.ts';
export {
  useRadioGroup,
  type RadioGroupOptions,
  type RadioGroupParts,
  type RadioItem,
} from '../radio-group/use-radio-group.ts';
