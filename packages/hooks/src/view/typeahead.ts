import { fold, type Model } from '../../../core/src/interface/model.ts';

/** A longer pause between two letters starts a new word, in milliseconds. */
export const WORD_PAUSE = 700;

/** Finds rows by the letters that their labels start with. */
export function createTypeahead() {
  let typed = '';
  let typedAt = -Infinity;

  const isTyping = (now: number) => typed !== '' && now - typedAt < WORD_PAUSE;

  /** The first row from `from` on, and then from the top, whose label starts with a prefix. */
  function find({ rows, index, settings }: Model, prefix: string, from: number): number {
    for (const entries of [rows.entries(from), rows.entries(0, from - 1)]) {
      for (const entry of entries) {
        if (fold(settings.getLabel(entry.node)).trimStart().startsWith(prefix))
          return rows.indexOf(index.find(entry.id) ?? entry);
      }
    }
    return -1;
  }

  return {
    reset(): void {
      typed = '';
    },
    /** Whether a space now would go on with a label, rather than select the row that was just found. */
    continuesWithSpace(model: Model, from: number, now: number): boolean {
      return isTyping(now) && find(model, `${typed} `, from) >= 0;
    },
    /** Takes a letter, and returns the row to go to or -1. */
    type(model: Model, letter: string, from: number, now: number): number {
      const folded = fold(letter);
      typed = isTyping(now) ? typed + folded : folded;
      typedAt = now;
      if (typed === folded) return find(model, typed, from + 1);
      const index = find(model, typed, from);
      // One letter again and again steps through the rows that start with it, unless a label starts so.
      const isOneLetter = typed.replaceAll(folded, '') === '';
      return index < 0 && isOneLetter ? find(model, folded, from + 1) : index;
    },
  };
}
