export { TreeSelectField, type TreeSelectFieldProps } from './tree-select-field.tsx';
