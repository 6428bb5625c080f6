// What other packages may import of form controls. It is no part of the public API.
export { bind } from '../field/binding.ts';
export { fieldValueOf } from '../field/field-value.ts';
export { focusFault } from '../field/focus-fault.ts';
export { useTreeControl, type TreeControl, type TreeControlOptions } from '../field/use-tree-control.ts';
