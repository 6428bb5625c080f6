// What other packages may import of the components that a form adapter binds. It is no part of the public API.
export { entryRadioOf, radiosOf, type RadioValue } from '../../../hooks/src/interface/radio-group.ts';
export { RadioGroup, type RadioGroupProps } from '../radio-group/radio-group.tsx';
export type { TreeSelectProps } from '../tree-select/props.ts';
export { TreeSelect } from '../tree-select/tree-select.tsx';
export { Tree, type TreeProps } from '../tree/tree.tsx';
