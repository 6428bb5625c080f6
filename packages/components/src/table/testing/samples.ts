export interface FileNode {
  id: string;
  label: string;
  kind?: string;
  size?: number;
  modified?: Date;
  children?: FileNode[];
}

const file = (label: string, kind: string, size: number | undefined, day: number): FileNode => ({
  id: label,
  label,
  kind,
  size,
  modified: new Date(2025, 2, day),
});
const folder = (label: string, ...children: FileNode[]): FileNode => ({
  id: label,
  label,
  kind: 'Folder',
  children,
});

export const files = [
  folder(
    'Drawings',
    file('wall 10.svg', 'Image', 412, 3),
    file('wall 2.svg', 'Image', 96, 14),
    folder('Scans', file('orchard.tiff', 'Image', 18_240, 1), file('trellis.tiff', 'Image', 9_310, 2)),
  ),
  folder(
    'Notes',
    file('grafting.md', 'Text', 14, 21),
    file('pruning.md', 'Text', 22, 27),
    file('ideas.md', 'Text', undefined, 28),
  ),
  file('budget.xlsx', 'Spreadsheet', 1_280, 30),
];

export interface Sale {
  id: number;
  name: string;
  region: string | null;
  channel: string;
  crates: number;
  price: number;
}

const VARIETIES = ['Bramley', 'Conference', 'Cox', 'Damson', 'Medlar', 'Morello', 'Quince'];
const REGIONS = ['North', 'South', 'West'];

/** Made-up sales. The last one has no region. */
export const salesOf = (count: number): Sale[] =>
  Array.from({ length: count }, (_, id) => ({
    id,
    name: `${VARIETIES[id % 7]} ${id + 1}`,
    region: id === count - 1 ? null : REGIONS[id % 3]!,
    channel: id % 2 ? 'Shop' : 'Market',
    crates: 3 + ((id * 37) % 41),
    price: 8 + ((id * 53) % 29) / 2,
  }));
