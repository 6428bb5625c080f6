import type { Lists, ValueKind } from '../../../core/src/interface/model.ts';
import { isId, isIdList } from '../source/ids.ts';

/** Reads an untrusted value. Unlike the browser's reader it forgives nothing: what it cannot read is `undefined`. */
export function parseValue(value: unknown, kind: ValueKind): Lists | undefined {
  if (value == null) return { include: [], exclude: [] };
  // A form sends every kind of value as a list.
  if (isIdList(value)) return kind === 'id' && value.length > 1 ? undefined : { include: value, exclude: [] };
  if (kind === 'id') return isId(value) ? { include: [value], exclude: [] } : undefined;
  if (kind === 'list') return undefined;

  // A misspelt `exclude` must not pass for an empty one.
  const { include, exclude = [], ...rest } = Object(value) as Record<string, unknown>;
  return isIdList(include) && isIdList(exclude) && Object.keys(rest).length === 0
    ? { include, exclude }
    : undefined;
}

export const malformedKey = { id: 'notAnId', list: 'notAList', exceptions: 'notExceptions' } as const;
