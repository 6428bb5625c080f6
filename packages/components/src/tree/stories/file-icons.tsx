import type { NodeRow } from 'espalier';

const icon = (path: string) => (
  <svg
    width="16"
    height="16"
    viewBox="0 0 16 16"
    fill="none"
    stroke="currentColor"
    strokeWidth="1.3"
    strokeLinejoin="round"
  >
    <path d={path} />
  </svg>
);

/** One icon for each node type. */
export const fileIcons = {
  file: icon('M3.5 1.75h5.75l3.25 3.25v9.25h-9zM9 2v3.25h3.25'),
  folder: (_: unknown, row: NodeRow) =>
    icon(
      row.isExpanded ? 'M1.75 13V3h4l1.5 1.75h5.5V7M1.75 13l2-6h11l-2 6z' : 'M1.75 3h4l1.5 1.75h7V13H1.75z',
    ),
};
