import { useTreeSelectPopover, type TreeSelectParts } from '../../../hooks/src/interface/select.ts';
import { Notice } from '../frame/notice.tsx';
import { Panel } from '../frame/panel.tsx';
import { useRowContent } from '../row/row-content.ts';
import { TreeRow } from '../tree/tree.tsx';
import type { TreeSelectProps } from './props.ts';

/** The search box and the tree. It is mounted only while open, and the combobox is the form control. */
export function Popover({ props, select }: { props: TreeSelectProps; select: TreeSelectParts }) {
  const view = useTreeSelectPopover(select, props);
  const content = useRowContent(props);

  return (
    <div {...view.popoverProps}>
      <Panel props={{ ...props, searchable: props.searchable ?? true }} view={view}>
        <div {...view.treeProps} {...view.bodyProps} data-part="tree">
          {view.items.map((item) => (
            <TreeRow key={item.key} item={item} content={content} />
          ))}
        </div>
      </Panel>
      {view.createProps && <button {...view.createProps} />}
      <Notice notice={select.report} />
    </div>
  );
}
