import {
  forwardRef,
  useId,
  useImperativeHandle,
  useState,
  type ForwardedRef,
  type ReactElement,
  type RefAttributes,
} from 'react';
import { internalsOf, type WithAnyState } from '../../../core/src/interface/store.ts';
import type { Id } from '../../../core/src/interface/tree.ts';
import { useTreeControl } from '../../../hooks/src/interface/field.ts';
import { useCombobox } from '../../../hooks/src/interface/select.ts';
import { flag, idList, useLocale, useTreeStatus } from '../../../hooks/src/interface/view.ts';
import { FieldMessage } from '../frame/field-message.tsx';
import { Notice } from '../frame/notice.tsx';
import { Control } from './control.tsx';
import { Popover } from './popover.tsx';
import type { TreeSelectProps } from './props.ts';

function TreeSelectWithRef(props: TreeSelectProps, ref: ForwardedRef<HTMLDivElement>) {
  const { state, label, title, description, searchable = true, id, className, style } = props;
  const { settings, state: inner } = internalsOf(state).model;
  const { selectionMode, readOnly } = settings;
  if (selectionMode === 'none') {
    throw new TypeError(
      "Espalier: TreeSelect has nothing to select. Give its state a `selectionMode` of 'single', 'multiple' or 'checkbox'.",
    );
  }

  const control = useTreeControl(state, props);
  const combobox = useCombobox(state, props, searchable);
  const { link, isOpen, isDisabled, popoverId, close, closeOnBlur } = combobox;
  const { setRoot } = link;
  const [anchor, setAnchor] = useState<HTMLElement | null>(null);
  const { notice } = useTreeStatus(state);
  const descriptionId = useId();
  useImperativeHandle(ref, () => link.root as HTMLDivElement, [link]);

  const { invalidIds, rootProps } = control;
  const describedBy = idList(control.ariaProps['aria-describedby'], description && descriptionId);
  const ariaProps = { ...control.ariaProps, 'aria-describedby': describedBy };
  // What concerns the value shows while closed too. What concerns the rows can wait.
  const concernsValue = inner.waiting.length > 0 || inner.notice !== undefined;

  return (
    <div
      ref={setRoot}
      id={id}
      className={className}
      style={style}
      dir={useLocale().dir}
      data-espalier="tree-select"
      data-part="root"
      data-selection-mode={selectionMode}
      data-open={flag(isOpen)}
      data-disabled={flag(isDisabled)}
      data-readonly={flag(readOnly)}
      data-invalid={flag(control.message)}
      data-busy={flag(state.isBusy)}
      onFocus={rootProps.onFocus}
      onBlur={(event) => {
        rootProps.onBlur?.(event);
        closeOnBlur(event);
      }}
    >
      {title && (
        <div data-part="title" onMouseDown={combobox.controlProps.onMouseDown} onClick={() => link.focus()}>
          {title === true ? label : title}
        </div>
      )}
      {description && (
        <div data-part="description" id={descriptionId}>
          {description}
        </div>
      )}
      <Control {...{ props, combobox, ariaProps, invalidIds }} controlRef={setAnchor} />
      {isOpen && anchor && <Popover id={popoverId} {...{ props, anchor, link, invalidIds, close }} />}
      <Notice notice={concernsValue && !isOpen ? notice : undefined} announcement={undefined} />
      <FieldMessage state={state} control={control} />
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
