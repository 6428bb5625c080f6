import { forwardRef, memo, type ForwardedRef, type ReactElement, type RefAttributes } from 'react';
import type { WithAnyState } from '../../../core/src/interface/store.ts';
import type { Id } from '../../../core/src/interface/tree.ts';
import type { TreeItem } from '../../../hooks/src/interface/view.ts';
import { Frame } from '../frame/frame.tsx';
import { useFramedView } from '../frame/use-framed-view.ts';
import type { ViewProps } from '../frame/view-props.ts';
import type { RowContentProps } from '../row/row-content.ts';
import { useRow } from '../row/use-row.tsx';

/** The props of {@link Tree}. */
export type TreeProps<TNode = unknown, TId extends Id = Id> = ViewProps<TNode, TId>;

export const TreeRow = /* @__PURE__ */ memo(function TreeRow(props: {
  item: TreeItem;
  content: RowContentProps;
}) {
  const { rowProps, children } = useRow(props.item, props.content);
  return <div {...rowProps}>{children}</div>;
});

function TreeWithRef(props: TreeProps, ref: ForwardedRef<HTMLDivElement>) {
  const view = useFramedView(props);
  return (
    <Frame kind="tree" props={props} view={view} rootRef={ref}>
      <div {...view.treeProps} {...view.bodyProps} data-part="tree">
        {view.items.map((item) => (
          <TreeRow key={item.key} item={item} content={view.content} />
        ))}
      </div>
    </Frame>
  );
}

/**
 * Shows a tree state as nested rows, at any size.
 *
 * @example
 * ```tsx
 * const tree = useTreeState({ data, selectionMode: 'checkbox' });
 * return <Tree state={tree} label="Industries" name="industries" searchable />;
 * ```
 */
export const Tree = /* @__PURE__ */ forwardRef(TreeWithRef) as unknown as <TNode, TId extends Id>(
  props: WithAnyState<TreeProps<TNode, TId>, TNode, TId> & RefAttributes<HTMLDivElement>,
) => ReactElement;
