// What other packages may import of breadcrumbs, outlines and saved views. It is no part of the public API.
export {
  crumbsOfItems,
  crumbsOfState,
  foldCrumbs,
  type Crumb,
  type KeyedCrumb,
} from '../navigation/crumbs.ts';
export { ranksTo, stepsBelow, withDescendants, type Step } from '../navigation/outline.ts';
export { useViewStateInput } from '../navigation/use-view-state-input.ts';
