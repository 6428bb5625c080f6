import type { TreeEdit } from 'espalier';

export interface FileNode {
  id: string;
  label: string;
  type: 'folder' | 'file';
  hasChildren?: boolean;
}

type Edit = TreeEdit<FileNode, string>;

const PATHS = ['docs/', 'docs/guide.md', 'docs/notes.md', 'src/', 'src/app.tsx', 'src/main.ts', 'README.md'];

/** Stands in for a server that keeps files, and pushes the changes that other people make. */
export function createFileServer() {
  const files = new Map<string, { node: FileNode; parentId: string | null }>();
  const listeners = new Set<(edit: Edit) => void>();
  for (const path of PATHS) {
    const [, folder, label, slash] = /^(.+\/)?([^/]+)(\/?)$/.exec(path)!;
    files.set(path, {
      node: { id: path, label: label!, type: slash ? 'folder' : 'file' },
      parentId: folder ?? null,
    });
  }

  function store(edit: Edit): void {
    if (edit.type === 'add')
      for (const node of edit.nodes) files.set(node.id, { node, parentId: edit.parentId });
    if (edit.type === 'remove') for (const id of edit.ids) files.delete(id);
    if (edit.type === 'move') for (const id of edit.ids) files.get(id)!.parentId = edit.parentId;
    if (edit.type === 'rename') files.get(edit.id)!.node = { ...files.get(edit.id)!.node, label: edit.label };
  }

  return {
    list: (folder: FileNode | null): Promise<FileNode[]> =>
      Promise.resolve(
        [...files.values()]
          .filter(({ parentId }) => parentId === (folder?.id ?? null))
          .map(({ node }) => ({ ...node, hasChildren: node.type === 'folder' })),
      ),
    save: (edit: Edit): Promise<void> => Promise.resolve(store(edit)),
    /** Returns the function that stops listening. */
    subscribe(listener: (edit: Edit) => void): () => void {
      listeners.add(listener);
      return () => void listeners.delete(listener);
    },
    /** Someone else adds a file at the top level. */
    upload(label: string): void {
      const nodes: FileNode[] = [{ id: crypto.randomUUID(), label, type: 'file' }];
      const edit: Edit = { type: 'add', nodes, to: { inside: null }, parentId: null };
      store(edit);
      for (const listener of listeners) listener(edit);
    },
  };
}

export type FileServer = ReturnType<typeof createFileServer>;
