/**
 * Has the browser save what `toCsv` wrote.
 *
 * @example
 * ```tsx
 * <button onClick={() => downloadCsv(toCsv(table, columns), 'cities.csv')}>Export</button>;
 * ```
 */
export function downloadCsv(csv: string, fileName: string): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([csv], { type: 'text/csv;charset=utf-8' }));
  link.download = fileName;
  link.click();
  // Some browsers read the file only after the click has returned.
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
