import { serverMessages } from '../../../core/src/interface/messages.ts';
import { EMPTY_LISTS, type Lists, type ValueKind } from '../../../core/src/interface/model.ts';
import { TreeRequestError } from '../../../core/src/interface/remote.ts';
import { isId, isIdList } from '../source/ids.ts';

/** The message for a value that is not of its kind. */
export const malformedKey = { id: 'notAnId', list: 'notAList', exceptions: 'notExceptions' } as const;

/** Reads an untrusted value. Unlike the browser's reader it forgives nothing: what it cannot read is `undefined`. */
export function parseValue(value: unknown, kind: ValueKind): Lists | undefined {
  if (value == null) return EMPTY_LISTS;
  // A form sends every kind of value as a list.
  if (isIdList(value)) return kind === 'id' && value.length > 1 ? undefined : { include: value, exclude: [] };
  if (kind === 'id') return isId(value) ? { include: [value], exclude: [] } : undefined;
  if (kind === 'list') return undefined;

  // A misspelt `exclude` must not pass for an empty one.
  const { include, exclude = [], ...others } = Object(value) as Record<string, unknown>;
  if (Object.keys(others).length > 0) return undefined;
  return isIdList(include) && isIdList(exclude) ? { include, exclude } : undefined;
}

export function parseValueOrThrow(value: unknown, kind: ValueKind): Lists {
  const lists = parseValue(value, kind);
  if (!lists) throw new TreeRequestError(400, 'malformed', serverMessages[malformedKey[kind]]);
  return lists;
}

/** Every id that a value lists. */
export const idsIn = ({ include, exclude }: Lists) => [...include, ...exclude];
