export interface FileNode {
  id: string;
  label: string;
  type: 'folder' | 'file';
  disabled?: boolean;
  children?: FileNode[];
}

const file = (id: string, disabled = false): FileNode => ({
  id,
  label: id.split('/').at(-1)!,
  type: 'file',
  disabled,
});
const folder = (id: string, ...children: FileNode[]): FileNode => ({ ...file(id), type: 'folder', children });

export const files: FileNode[] = [
  folder(
    'src',
    folder(
      'src/pages',
      file('src/pages/home.tsx'),
      file('src/pages/résumé.tsx'),
      file('src/pages/settings.tsx'),
    ),
    folder('src/styles', file('src/styles/print.css'), file('src/styles/theme.css')),
    file('src/main.tsx'),
  ),
  folder('public', file('public/favicon.svg'), file('public/robots.txt')),
  file('package-lock.json', true),
  file('README.md'),
];
