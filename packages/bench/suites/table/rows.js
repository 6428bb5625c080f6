export const HEIGHT = 600;
export const ROW_HEIGHT = 30;
export const FIELDS = ['name', 'region', 'category', 'status', 'quantity', 'price', 'rating', 'year'];

/** The same rows on every run, in no order. Each has its own name, and there are twenty regions. */
export function createRows(count) {
  let seed = 1;
  const below = (limit) => (seed = (seed * 48271) % 2147483647) % limit;
  const words = (stem, count) => Array.from({ length: count }, (_, at) => `${stem} ${at + 1}`);
  const [regions, categories, statuses] = [words('Region', 20), words('Category', 50), words('Status', 4)];
  const numbers = Array.from({ length: count }, (_, at) => at);
  for (let at = count - 1; at > 0; at--) {
    const other = below(at + 1);
    [numbers[at], numbers[other]] = [numbers[other], numbers[at]];
  }

  const rows = numbers.map((number, at) => ({
    id: `r${at}`,
    name: `Item ${number}`,
    region: regions[below(20)],
    category: categories[below(50)],
    status: statuses[below(4)],
    quantity: below(500),
    price: below(1_000_000) / 100,
    rating: 1 + below(5),
    year: 1990 + below(35),
  }));
  // As from a server, so that no library is charged for flattening the strings.
  return JSON.parse(JSON.stringify(rows));
}
