// Checked by `tsc`. Nothing here runs.
import { Breadcrumbs, Tree, useTreeState as useFullState, useTreeSummary } from 'espalier';
import { editingFeature, loadingFeature, useTreeState } from 'espalier/lite';

interface Place {
  id: number;
  children?: Place[];
}

export function Lite({ data }: { data: Place[] }) {
  const plain = useTreeState({
    data,
    selectionMode: 'checkbox',
    onValueChange: (ids) => ids satisfies number[],
  });
  plain.select([1, 2]);
  plain.getChildren(null) satisfies Place[];
  // @ts-expect-error It needs editingFeature.
  void plain.undo;
  // @ts-expect-error It needs loadingFeature.
  useTreeState({ data, loadChildren: () => data });
  // @ts-expect-error It needs savedStateFeature.
  useTreeState({ data, features: [loadingFeature], persist: { key: 'places' } });

  const both = useTreeState({
    data,
    features: [loadingFeature, editingFeature],
    loadChildren: (node) => node?.children ?? [],
    drag: {},
  });
  both.reload(1);
  both.remove([1]);
  // @ts-expect-error It needs savedStateFeature.
  both.saveState();

  useFullState({
    data,
    selectionMode: 'checkbox',
    onBeforeChange: (event) =>
      event.type === 'value' ? event.next.length < 3 : event.type !== 'data' || event.edit.type !== 'remove',
  });

  return (
    <Tree
      state={plain}
      label="Places"
      renderLabel={({ id }) => id.toFixed()}
      title={useTreeSummary(plain).count}
      footer={<Breadcrumbs state={plain} />}
    />
  );
}
