import type { Folding } from './folding.ts';
import type { Matching } from './search.ts';

export const escapeLike = (text: string) => text.replace(/[\\%_]/g, '\\$&');

/** Finds the labels that hold the folded text. Those that start with it come first, then shorter ones. */
export function matchText(folding: Folding, needle: string): Matching {
  const like = escapeLike(needle);
  return {
    columns: () => `${folding.searched} as folded`,
    select: (bind, rows) => `
      select found.id::text as id from (${rows}) found
      where folded like ${bind.value(`%${like}%`)}::text
      order by folded not like ${bind.value(`${like}%`)}::text, length(folded), found.id`,
  };
}
