import type { en } from './en/index.ts';
import { formatNumber } from './numbers.ts';

/** Text with `{name}` placeholders, or one such text per plural form of `{count}`. */
export type Message = string | ({ other: string } & Partial<Record<Intl.LDMLPluralRule, string>>);

/** The name of a built-in string. */
export type MessageKey = Exclude<keyof typeof en, 'locale'>;

/**
 * The built-in strings, and the locale that formats their numbers, lists and plurals.
 * Whatever is left out stays English. It is plain JSON, so a server component can pass it.
 */
export type Messages = { locale?: string } & { [Key in MessageKey]?: Message };

/** Gives the text of a built-in string with its placeholders filled. */
export type Translate<Key extends MessageKey = MessageKey> = (
  key: Key,
  values?: Record<string, string | number | readonly string[]>,
) => string;

/** The English strings of one part of the kit. Each part brings its own, so an app ships only those that it shows. */
export type Strings<Key extends MessageKey> = Record<Key, Message>;

/** Binds a set of messages. Values are filled in one pass, so a label that holds braces stays as it is. */
export function createTranslate<Key extends MessageKey>(
  english: Strings<Key>,
  messages: Messages = {},
): Translate<Key> {
  const { locale = 'en' } = messages;
  let plurals: Intl.PluralRules | undefined;

  function pluralFormOf(key: Key, count: number): Intl.LDMLPluralRule {
    // A string that stays English keeps English plurals, whatever the locale.
    if (!messages[key]) return count === 1 ? 'one' : 'other';
    plurals ??= new Intl.PluralRules(locale);
    return plurals.select(count);
  }

  function textOf(key: Key, count: number): string {
    const message: Message = messages[key] ?? english[key];
    if (typeof message === 'string') return message;
    return message[pluralFormOf(key, count)] ?? message.other;
  }

  return (key, values = {}) => {
    const text = textOf(key, Number(values.count));

    return text.replace(/\{(\w+)\}/g, (placeholder, name: string) => {
      const value = values[name];
      if (typeof value === 'number') return formatNumber(value, locale);
      if (Array.isArray(value)) return new Intl.ListFormat(locale).format(value);
      return typeof value === 'string' ? value : placeholder;
    });
  };
}
