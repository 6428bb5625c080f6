// What other packages may import of form controls. It is no part of the public API.
export { bind, bindingOf } from '../field/binding.ts';
export { focusFault } from '../field/focus-fault.ts';
export {
  faultsOf,
  useTreeControl,
  type TreeControl,
  type TreeControlOptions,
} from '../field/use-tree-control.ts';
