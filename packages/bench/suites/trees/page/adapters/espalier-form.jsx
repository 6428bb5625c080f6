import { Tree } from 'espalier';
import { useTreeField } from 'espalier/form';
import { useEffect } from 'react';
import { useForm } from 'react-hook-form';
import { createAdapter } from './espalier.jsx';

function View({ data, expanded, onValue, height, rowHeight }) {
  const { control, getValues } = useForm({ defaultValues: { nodes: [] }, mode: 'onChange' });
  const field = useTreeField({
    control,
    name: 'nodes',
    data,
    defaultExpanded: expanded ? 'all' : [],
    rules: { required: true },
  });
  useEffect(() => void onValue(getValues('nodes')));
  return <Tree state={field} label="Nodes" height={height} rowHeight={rowHeight} />;
}

export default createAdapter('leaves', View);
