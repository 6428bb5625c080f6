import { PLAIN_LETTERS, SPECIAL_LETTERS } from '../../../core/src/interface/model.ts';

const literal = (text: string) => `'${text.replaceAll("'", "''")}'`;

/** Text in lower case without accents, and with each of these special letters spelled plainly. */
function plainSql(text: string, letters: string) {
  const accents = String.raw`'[\u0300-\u036f\u0591-\u05c7\u064b-\u065f]'`;
  let sql = `lower(regexp_replace(normalize(${text}, NFKD), ${accents}, '', 'g'))`;
  let from = '';
  let to = '';
  for (const letter of letters) {
    const plain = PLAIN_LETTERS[letter]!;
    if (plain.length > 1) sql = `replace(${sql}, ${literal(letter)}, ${literal(plain)})`;
    else [from, to] = [from + letter, to + plain];
  }
  return `translate(${sql}, ${literal(from)}, ${literal(to)})`;
}

/**
 * The SQL twin of the browser's `fold`: text without its case and accents. It uses built-in functions alone,
 * since `unaccent` would need installing. Most labels are ASCII, and those skip the costly steps.
 * The collation is named, because `lower` follows it, and a column's own may know only ASCII or be Turkish.
 */
export function foldSql(text: string, collation = '"default"') {
  const plain = plainSql(`(${text}) collate ${collation}`, SPECIAL_LETTERS);
  return `case when octet_length(${text}) = length(${text}) then lower((${text}) collate "C") collate ${collation}
    else normalize(regexp_replace(${plain}, '([\\u11a8-\\u11c2])', chr(8288) || '\\1', 'g')) end`;
}

/** The fold that the manual of version 0.1 gave for a stored column. Such columns must keep finding their rows. */
export const firstFoldSql = (text: string) => plainSql(text, 'ßæœøłđıς’');
