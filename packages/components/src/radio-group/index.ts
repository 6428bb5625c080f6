export {
  useRadioGroup,
  type RadioGroupOptions,
  type RadioGroupParts,
  type RadioItem,
  type RadioOption,
  type RadioValue,
} from '../../../hooks/src/interface/radio-group.ts';
export { RadioGroup, type RadioGroupProps } from './radio-group.tsx';
