import { PUNCTUATION } from '../../../core/src/interface/model.ts';
import type { Binder } from './binder.ts';
import type { Folding } from './folding.ts';
import type { Matching } from './search.ts';

const escapeLike = (text: string) => text.replace(/[\\%_]/g, '\\$&');
const escapePattern = (text: string) => text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');

/** Conditions on a row's label and keywords, which are lines of text. Each is one that a trigram index serves. */
function conditions(bind: Binder, { searched }: Folding, spellings: string[]) {
  function like(befores: string[], afters: string[]) {
    const patterns = spellings
      .flatMap((needle) =>
        befores.flatMap((before) => afters.map((after) => before + escapeLike(needle) + after)),
      )
      .map((pattern) => `${bind.value(pattern)}::text`);
    return `(${searched.flatMap((text) => patterns.map((pattern) => `${text} like ${pattern}`)).join(' or ')})`;
  }
  return {
    isExact: like(['', '%\n'], ['', '\n%']),
    starts: like(['', '%\n'], ['%']),
    holds: () => like(['%'], ['%']),
  };
}

/** Finds the rows that hold one of these spellings of the folded text, ranked as the memory source ranks them. */
export function matchText(folding: Folding, spellings: string[]): Matching {
  const wordStart = `[\\s${PUNCTUATION}](?:${spellings.map(escapePattern).join('|')})`;
  return {
    columns: () => folding.columns,
    select(bind, { rows }) {
      const { isExact, starts, holds } = conditions(bind, folding, spellings);
      return `
        select found.id::text as id from (${rows}) found where ${holds()}
        order by case
          when ${starts} then case when ${isExact} then 0 else 1 end
          when ${folding.own} ~ ${bind.value(wordStart)}::text then 2 else 3 end,
          length(folded), found.id`;
    },
  };
}

/** Finds just the best of those: the rows that start with the text. An index on the length lets it stop early. */
export function matchStart(folding: Folding, spellings: string[]): Matching {
  return {
    columns: () => folding.columns,
    select(bind, { rows, size }) {
      const { isExact, starts } = conditions(bind, folding, spellings);
      // Exact matches are few. `offset 0` keeps the planner from reading the whole length index in search of them.
      return `
        select best.id::text as id from (
          (select id, 0 as rank, length(folded) as size from (${rows}) found where ${isExact} offset 0)
          union all
          (select id, 1, length(folded) from (${rows}) found where ${starts} and ${isExact} is not true
           order by length(folded), id limit ${bind.value(size)})
        ) best order by rank, size, best.id`;
    },
  };
}
