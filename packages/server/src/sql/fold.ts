/**
 * The SQL twin of the browser's `fold`: text without its case and accents. It uses built-in functions alone,
 * since `unaccent` would need installing. Most labels are ASCII, and those skip the costly steps.
 * The collation is named, because `lower` follows it, and a column's own may know only ASCII or be Turkish.
 */
export function foldSql(given: string, collation = '"default"') {
  const text = `(${given}) collate ${collation}`;
  const accents = String.raw`'[\u0300-\u036f\u0591-\u05c7\u064b-\u065f]'`;
  const bare = `lower(regexp_replace(normalize(${text}, NFKD), ${accents}, '', 'g'))`;
  const spelled = `replace(replace(replace(${bare}, 'ß', 'ss'), 'æ', 'ae'), 'œ', 'oe')`;
  return `case when octet_length(${text}) = length(${text}) then lower((${given}) collate "C") collate ${collation}
    else translate(${spelled}, 'øłđıς’', 'oldiσ''') end`;
}
