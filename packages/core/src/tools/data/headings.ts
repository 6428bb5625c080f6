/** Rows from JSON may leave out their empty fields, so headings are collected from this many. */
const ROWS_SAMPLED = 100;

/** The fields besides `id` that a tree reads from a node, and that a file can have a column for. */
export const NODE_FIELDS = ['label', 'disabled', 'hasChildren'];

const COPIED_FIELDS = ['id', ...NODE_FIELDS];

/** For each field that rows spell in another way, that spelling: `parentId` may stand under `Parent ID`. */
export type Headings = ReadonlyMap<string, string>;

type Cells = Record<string, unknown>;

const simplify = (heading: string) => heading.toLowerCase().replace(/[\s_\p{Cf}-]/gu, '');

/** Finds the headings that differ from a field only in case, spaces, underscores or hyphens. Of two, neither is taken. */
export function findHeadings(rows: readonly unknown[], fields: readonly string[]): Headings {
  const sample = rows.slice(0, ROWS_SAMPLED).filter((row) => typeof row === 'object' && row !== null);
  const columns = [...new Set(sample.flatMap((row) => Object.keys(row)))];
  const headings = new Map<string, string>();
  for (const field of fields) {
    if (sample.some((row) => field in row)) continue;
    const [heading, rival] = columns.filter((column) => simplify(column) === simplify(field));
    if (heading !== undefined && rival === undefined) headings.set(field, heading);
  }
  return headings;
}

/** A row's cell for a field, under the field's own name or else under its heading. */
export function readField(row: object, field: string, headings: Headings): unknown {
  const heading = headings.get(field);
  return (row as Cells)[heading === undefined || field in row ? field : heading];
}

/** A copy of a row that also has its cells under the fields' own names, where the tree looks for them. */
export function copyRow(row: object, headings: Headings): Cells {
  const copy: Cells = { ...row };
  for (const field of COPIED_FIELDS) {
    const heading = headings.get(field);
    if (heading !== undefined && heading in copy && !(field in copy)) copy[field] = copy[heading];
  }
  // A column of that name, a count for instance, would be read as the node's children.
  if ('children' in copy) delete copy.children;
  return copy;
}
