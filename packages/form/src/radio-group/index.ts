export { RadioGroupField, type RadioGroupFieldProps } from './radio-group-field.tsx';
