import { validateSelection } from 'espalier/core';
import { ar, de, en, es, fr, zh } from 'espalier/locales';
import { memorySource, verifySelection } from 'espalier/server';
import { expect, test } from 'vitest';

const translations = [ar, de, es, fr, zh];
const data = [{ id: 'a' }, { id: 'b' }];
const placeholders = (text) => [...new Set(text.match(/\{\w+\}/g))].sort();
const formsOf = (message) => (typeof message === 'string' ? { other: message } : message);

test.each(translations)('$locale has every string, with the placeholders of the English one', (messages) => {
  expect(Object.keys(messages).sort()).toEqual(Object.keys(en).sort());
  const categories = new Intl.PluralRules(messages.locale).resolvedOptions().pluralCategories;

  for (const [key, message] of Object.entries(messages)) {
    const wanted = placeholders(formsOf(en[key]).other);
    for (const [form, text] of Object.entries(formsOf(message))) {
      // Arabic tells one and two by the noun alone.
      const isWordless = messages === ar && (form === 'one' || form === 'two');
      expect(categories).toContain(form);
      expect(placeholders(text), `${key}.${form}`).toEqual(
        wanted.filter((it) => !isWordless || it !== '{count}'),
      );
    }
  }
});

test.each([
  [de, 1, 'Wählen Sie mindestens 1 Eintrag aus.'],
  [de, 1500, 'Wählen Sie mindestens 1.500 Einträge aus.'],
  [en, 999, 'Select at least 999 items.'],
  [en, 1234567, 'Select at least 1,234,567 items.'],
  [zh, 2, '请至少选择 2 项。'],
  [ar, 2, 'اختر عنصرين على الأقل.'],
  [{ ...ar, locale: 'ar-EG' }, 3, 'اختر ٣ عناصر على الأقل.'],
  [{ locale: 'zh' }, 1, 'Select at least 1 item.'],
])(
  'case %#: plurals and numbers follow the locale, in the browser and on the server',
  async (messages, min, text) => {
    const shared = { value: [], rules: { min }, messages };
    const { issues } = await verifySelection({ ...shared, source: memorySource(data) });
    expect([validateSelection({ ...shared, data })[0].message, issues[0].message]).toEqual([text, text]);
  },
);

test('lists follow the locale, and a label that looks like a placeholder stays as it is', () => {
  const nodes = [
    { id: 'a', label: '{labels}' },
    { id: 'b', label: '$&' },
  ];
  const [issue] = validateSelection({
    data: nodes,
    value: ['a', 'b'],
    rules: { exclusive: [['a', 'b']] },
    messages: es,
  });
  expect(issue.message).toBe('{labels} y $& no se pueden seleccionar a la vez.');
});
