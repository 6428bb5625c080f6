// What other packages may import of breadcrumbs, outlines and saved views. It is no part of the public API.
export type { Crumb, KeyedCrumb } from '../navigation/crumbs.ts';
export { readOutline, type OutlineItem, type Step } from '../navigation/outline.ts';
export {
  useBreadcrumbs,
  type BreadcrumbsOptions,
  type BreadcrumbsParts,
} from '../navigation/use-breadcrumbs.ts';
export { useViewStateInput, type ViewStateInputOptions } from '../navigation/use-view-state-input.ts';
