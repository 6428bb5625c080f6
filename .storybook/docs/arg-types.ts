// eslint-disable-next-line @typescript-eslint/triple-slash-reference -- A virtual module has no file to import types from.
/// <reference path="./api.d.ts" />
import type { ArgTypesEnhancer, StrictArgTypes } from 'storybook/internal/types';
import api, { type Field } from 'virtual:espalier-api';

/** The component that stories with this title are about. */
export const exportOf = (title: string) => api[title.split('/').at(-1)!];

/** A field as a row of Storybook's tables. */
export function rowOf({ name, type, isRequired, description, defaultValue }: Field) {
  // A default stands in a `@default` tag, or in the last sentence of the description.
  const [, text = description, summary = defaultValue] =
    /^([^]*?)\s*Default: (`[^`]*`|\d+|"[^"]*")\.$/.exec(description) ?? [];
  return {
    name,
    description: text,
    type: { name: 'other' as const, value: type, required: isRequired },
    table: {
      type: { summary: type },
      defaultValue: summary ? { summary: summary.replaceAll('`', '') } : undefined,
    },
  };
}

/** Lists every prop of a component. A story's own controls stay, and other plain props get one if it passes its args on. */
export const addProps: ArgTypesEnhancer = ({ title, argTypes, initialArgs, parameters }) => {
  const passesArgsOn = Boolean(parameters.pasteable?.spreads.length);
  const rows: StrictArgTypes = {};
  for (const field of exportOf(title)?.tables[0]?.fields ?? []) {
    const own = argTypes[field.name];
    const row = rowOf(field);
    const { type, options } = field.control ?? {};
    const control = type && (passesArgsOn || field.name in initialArgs) ? { type } : false;
    rows[field.name] = {
      control,
      ...(options && { options }),
      ...own,
      ...row,
      table: { ...row.table, ...own?.table },
    };
  }
  for (const name of new Set([...Object.keys(argTypes), ...Object.keys(initialArgs)])) {
    const own = argTypes[name];
    const category = exportOf(title) && 'This story';
    rows[name] ??= { name, ...own, table: { category, ...own?.table } };
  }
  return rows;
};
