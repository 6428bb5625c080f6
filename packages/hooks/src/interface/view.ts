// What other packages may import of views, rows and the page around them. It is no part of the public API.
export { LocaleContext, useLocale, type Language, type Locale } from '../locale/locale-context.ts';
export { matrixOf, type TreeMatrix } from '../matrix/matrix-state.ts';
export { useTreeMatrix, type TreeMatrixOptions } from '../matrix/use-tree-matrix.ts';
export { useLayoutEffect } from '../state/use-layout-effect.ts';
export { useTreeState } from '../state/use-tree-state.ts';
export { useTreeReview } from '../toolbar/use-tree-review.ts';
export { useTreeSearch } from '../toolbar/use-tree-search.ts';
export { useTreeStatus } from '../toolbar/use-tree-status.ts';
export { useTreeSummary } from '../toolbar/use-tree-summary.ts';
export { commaList, flag, idList, type PartProps } from '../view/attributes.ts';
export { ViewController } from '../view/controller.ts';
export { focusedElementNear, rowElementAt } from '../view/elements.ts';
export type { TreeItem } from '../view/items.ts';
export { OUTSIDE_FORM } from '../view/outside-form.ts';
export { useTreeRow, type TreeRowParts } from '../view/use-tree-row.ts';
export { controllerOf, useTreeView, type TreeView, type TreeViewOptions } from '../view/use-tree-view.ts';
