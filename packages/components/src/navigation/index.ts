export {
  useBreadcrumbs,
  useViewStateInput,
  type BreadcrumbsOptions,
  type BreadcrumbsParts,
  type Crumb,
  type KeyedCrumb,
  type OutlineItem,
  type ViewStateInputOptions,
} from '../../../hooks/src/interface/navigation.ts';
export { Breadcrumbs, type BreadcrumbsProps } from './breadcrumbs.tsx';
export { TreeOutline, type TreeOutlineProps } from './tree-outline.tsx';
export { ViewStateField, type ViewStateFieldProps } from './view-state-field.tsx';
