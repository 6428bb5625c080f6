/** One cell and what ends it. A spreadsheet quotes a cell that holds a tab, a line break or a quote. */
const CELL = /(?:"((?:[^"]|"")*)"(?=[\t\r\n]|$)|([^\t\r\n]*))(?:[\t\r\n]|$)/g;

/** The distinct cells of text copied from a spreadsheet, without the empty ones. A comma is part of its cell. */
export function cellsOfText(text: string): string[] {
  const cells = new Set<string>();
  for (const [, quoted, plain = ''] of text.matchAll(CELL)) {
    const cell = (quoted?.replaceAll('""', '"') ?? plain).trim();
    if (cell) cells.add(cell);
  }
  return [...cells];
}
