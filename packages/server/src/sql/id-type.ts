import type { Id } from '../../../core/src/interface/tree.ts';

/** How ids travel to and from a column of one type. */
export interface IdType {
  cast: 'text' | 'bigint' | 'uuid';
  /** Whether the column could hold this id. PostgreSQL fails the whole statement over one that it cannot. */
  fits: (key: string) => boolean;
  read: (key: string) => Id;
}

/** PostgreSQL text holds neither NUL nor half of a surrogate pair. */
export const isStorable = (text: string) => !text.includes('\0') && !/\p{Surrogate}/u.test(text);

export function idTypeOf(typeName: string, column: string): IdType {
  switch (typeName) {
    case 'text':
    case 'character varying':
      return { cast: 'text', fits: isStorable, read: String };
    case 'smallint':
    case 'integer':
    case 'bigint':
      return {
        cast: 'bigint',
        fits: (key) => /^(0|-?[1-9]\d{0,18})$/.test(key) && BigInt.asIntN(64, BigInt(key)) === BigInt(key),
        read: (key) => (Number.isSafeInteger(Number(key)) ? Number(key) : key),
      };
    case 'uuid':
      return {
        cast: 'uuid',
        fits: (key) => /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/.test(key),
        read: String,
      };
    default:
      throw new TypeError(
        `The id column ${column} has the type ${typeName}. Use text, varchar, an integer type or uuid, or a view that casts it.`,
      );
  }
}
