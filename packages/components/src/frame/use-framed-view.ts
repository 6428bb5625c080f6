import { useId, useMemo, type HTMLAttributes } from 'react';
import { useTreeControl } from '../../../hooks/src/field/use-tree-control.ts';
import { idList } from '../../../hooks/src/view/attributes.ts';
import { useView, type TreeViewOptions } from '../../../hooks/src/view/use-tree-view.ts';
import type { RowContentProps, ViewProps } from './view-props.ts';

/** Wires a view's props to the hooks. Each view renders the result inside a `Frame`. */
export function useFramedView(props: ViewProps, options?: Pick<TreeViewOptions, 'role' | 'indexes'>) {
  const { state, label, height, rowHeight, virtual, stickyAncestors, description } = props;
  const control = useTreeControl(state, props);
  const { invalidIds } = control;
  const view = useView(state, { label, height, rowHeight, virtual, stickyAncestors, invalidIds, ...options });

  const descriptionId = useId();
  const treeProps: HTMLAttributes<HTMLElement> = {
    ...view.treeProps,
    ...control.ariaProps,
    'aria-describedby': idList(control.ariaProps['aria-describedby'], description && descriptionId),
  };
  return { ...view, treeProps, control, descriptionId, content: useRowContent(props) };
}

export type FramedView = ReturnType<typeof useFramedView>;

/** The props that rows need, as one object that lasts for as long as they all do. */
export function useRowContent(props: RowContentProps): RowContentProps {
  const { renderLabel, renderIcon, renderBadge, renderActions, getTooltip } = props;
  const { linkComponent, linkTarget, hideToggles, guides } = props;
  return useMemo(
    () => ({
      renderLabel,
      renderIcon,
      renderBadge,
      renderActions,
      getTooltip,
      linkComponent,
      linkTarget,
      hideToggles,
      guides,
    }),
    [
      renderLabel,
      renderIcon,
      renderBadge,
      renderActions,
      getTooltip,
      linkComponent,
      linkTarget,
      hideToggles,
      guides,
    ],
  );
}
