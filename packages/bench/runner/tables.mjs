/** A figure with one decimal, or from 100 on with none. */
export const digits = (value) =>
  value.toLocaleString('en', { maximumFractionDigits: Math.abs(value) < 100 ? 1 : 0 });

/** Prints a Markdown table, unless it has no rows. */
export function printTable(title, head, rows) {
  if (rows.length === 0) return;
  const texts = [head, ...rows].map((row) => row.map(String));
  const widths = head.map((_, column) => Math.max(...texts.map((row) => row[column].length)));
  const line = (row) => `| ${row.map((cell, column) => cell.padEnd(widths[column])).join(' | ')} |`;
  const rule = widths.map((width) => '-'.repeat(width));
  console.log(`\n## ${title}\n\n${texts.toSpliced(1, 0, rule).map(line).join('\n')}`);
}

/** Writes a ratio, and makes the run fail if it is over what is allowed. */
export function showRatio(ratio, allowed = Infinity) {
  if (ratio <= allowed) return ratio.toFixed(2);
  process.exitCode = 1;
  return `${ratio.toFixed(2)} (over ${allowed})`;
}
