import { forwardRef, useId, type ForwardedRef, type ReactElement, type RefAttributes } from 'react';
import type { WithAnyState } from '../../../core/src/interface/store.ts';
import type { Id } from '../../../core/src/interface/tree.ts';
import { useTreeSelect } from '../../../hooks/src/interface/select.ts';
import { idList, useLocale } from '../../../hooks/src/interface/view.ts';
import { FieldMessage } from '../frame/field-message.tsx';
import { Notice } from '../frame/notice.tsx';
import { useRootRef } from '../frame/use-root-ref.ts';
import { Control } from './control.tsx';
import { Popover } from './popover.tsx';
import type { TreeSelectProps } from './props.ts';

function TreeSelectWithRef(props: TreeSelectProps, ref: ForwardedRef<HTMLDivElement>) {
  const { state, label, title, description, className, style } = props;
  const descriptionId = useId();
  const describedBy = idList(props['aria-describedby'], description && descriptionId);
  const select = useTreeSelect(state, { ...props, 'aria-describedby': describedBy });
  const { rootProps, announcement } = select;
  const { root, setRoot } = useRootRef<HTMLDivElement>(rootProps.ref, ref);
  const { dir } = useLocale();

  return (
    <div
      {...rootProps}
      ref={setRoot}
      className={className}
      style={style}
      dir={dir}
      data-espalier="tree-select"
      data-part="root"
    >
      {title && (
        <div
          data-part="title"
          onMouseDown={(event) => event.preventDefault()}
          onClick={() => root.current?.focus()}
        >
          {title === true ? label : title}
        </div>
      )}
      {description && (
        <div data-part="description" id={descriptionId}>
          {description}
        </div>
      )}
      <Control props={props} select={select} />
      {select.isOpen && <Popover props={props} select={select} />}
      <Notice notice={select.isOpen ? undefined : (select.notice ?? select.report)} />
      <div data-part="announcer" aria-live="polite">
        <span key={announcement.key}>{announcement.text}</span>
      </div>
      <FieldMessage state={state} control={select.control} />
    </div>
  );
}

/**
 * A combobox that shows the selection as chips, and the tree in a popover.
 *
 * @example
 * ```tsx
 * const tree = useTreeState({ data, selectionMode: 'checkbox' });
 * return <TreeSelect state={tree} label="Industries" name="industries" />;
 * ```
 */
export const TreeSelect = /* @__PURE__ */ forwardRef(TreeSelectWithRef) as unknown as <TNode, TId extends Id>(
  props: WithAnyState<TreeSelectProps<TNode, TId>, TNode, TId> & RefAttributes<HTMLDivElement>,
) => ReactElement;
