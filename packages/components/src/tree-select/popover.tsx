import { internalsOf } from '../../../core/src/interface/store.ts';
import type { Id } from '../../../core/src/interface/tree.ts';
import { usePicking, usePopover, type ComboboxLink } from '../../../hooks/src/interface/select.ts';
import { useView } from '../../../hooks/src/interface/view.ts';
import { Panel } from '../frame/panel.tsx';
import { useRowContent } from '../row/row-content.ts';
import { TreeRow } from '../tree/tree.tsx';
import type { TreeSelectProps } from './props.ts';

interface Props {
  id: string;
  props: TreeSelectProps;
  anchor: HTMLElement | null;
  link: ComboboxLink;
  invalidIds: readonly Id[];
  close(this: void): void;
}

/** The search box and the tree. It is mounted only while open, and the combobox is the form control. */
export function Popover({ id, props, anchor, link, invalidIds, close }: Props) {
  const { state, label, height, rowHeight, virtual, stickyAncestors, searchable = true } = props;
  const view = useView(state, { label, height, rowHeight, virtual, stickyAncestors, invalidIds });
  const { model } = internalsOf(state);
  const { setPopover, style, isPositioned } = usePopover(anchor);
  const { popoverProps, treeProps } = usePicking({ ...view, model, link, invalidIds, isPositioned, close });
  const content = useRowContent(props);

  return (
    <div {...popoverProps} ref={setPopover} id={id} aria-label={label} style={style} data-part="popover">
      <Panel props={{ ...props, searchable }} view={view}>
        <div {...treeProps} {...view.bodyProps} data-part="tree">
          {view.items.map((item) => (
            <TreeRow key={item.key} item={item} content={content} />
          ))}
        </div>
      </Panel>
    </div>
  );
}
