import { Tree, useTreeState } from 'espalier';
import { useSearchParams } from 'react-router';
import data from './industries.json';

export function Browse() {
  const [params, setParams] = useSearchParams();
  const tree = useTreeState({
    data,
    filter: params.get('q') ?? '',
    onFilterChange: (q) => setParams({ q }, { replace: true }),
    persist: { storage: 'url', key: 'tree', omit: ['filter'] },
  });
  return <Tree state={tree} label="Industries" height={400} searchable />;
}
