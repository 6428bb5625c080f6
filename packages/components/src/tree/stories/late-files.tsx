import { Tree, TreeSelect, useTreeState } from 'espalier';
import { useEffect, useState } from 'react';
import { files, type FileNode } from './files.ts';

/** Stands in for `useQuery` with a slow server. */
function useFiles() {
  const [data, setData] = useState<FileNode[]>();
  useEffect(() => {
    if (data) return;
    const timer = setTimeout(() => setData(files), 2000);
    return () => clearTimeout(timer);
  }, [data]);
  return { data, isPending: !data, reset: () => setData(undefined) };
}

export function LateFiles() {
  const query = useFiles();
  const [value, setValue] = useState(['src/pages/home.tsx']);
  const options = {
    data: query.data,
    loading: query.isPending,
    selectionMode: 'checkbox',
    value,
    onValueChange: setValue,
    defaultExpandedLevel: 2,
  } as const;
  const select = useTreeState(options);
  const tree = useTreeState(options);
  return (
    <div style={{ display: 'grid', gap: 16 }}>
      <TreeSelect state={select} label="Chosen files" />
      <Tree state={tree} label="Files" height={240} showCount />
      <button type="button" onClick={query.reset}>
        Fetch again
      </button>
    </div>
  );
}
