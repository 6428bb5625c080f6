import { PUNCTUATION } from '../../../core/src/interface/model.ts';
import type { Folding } from './folding.ts';
import type { Matching } from './search.ts';

const escapeLike = (text: string) => text.replace(/[\\%_]/g, '\\$&');
const escapePattern = (text: string) => text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');

/**
 * Finds the rows whose label or keywords hold one of these spellings of the folded text. They are ranked as the
 * memory source ranks them. With `startsOnly`, it finds just those that rank above all others.
 */
export function matchText(folding: Folding, spellings: string[], startsOnly = false): Matching {
  return {
    columns: () => folding.columns,
    select(bind, rows) {
      const like = (text: string, ...around: [before: string, after: string][]) =>
        spellings
          .flatMap((needle) => around.map(([before, after]) => before + escapeLike(needle) + after))
          .map((pattern) => `${text} like ${bind.value(pattern)}::text`)
          .join(' or ');
      const starts = (text: string) => like(text, ['', '%'], ['%\n', '%']);
      const holds = (text: string) => like(text, ['%', '%']);
      const wordStart = `[\\s${PUNCTUATION}](?:${spellings.map(escapePattern).join('|')})`;
      return `
        select found.id::text as id from (${rows}) found
        where ${folding.searched.map(startsOnly ? starts : holds).join(' or ')}
        order by case
          when ${starts(folding.own)} then case when ${like(`chr(10) || ${folding.own} || chr(10)`, ['%\n', '\n%'])} then 0 else 1 end
          when ${folding.own} ~ ${bind.value(wordStart)}::text then 2 else 3 end,
          length(folded), found.id`;
    },
  };
}
