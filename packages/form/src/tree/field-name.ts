import type { FieldPath, FieldPathValue, FieldValues } from 'react-hook-form';
import type { SelectionMode, TreeValue, ValueMode } from '../../../core/src/interface/model.ts';
import type { Id } from '../../../core/src/interface/tree.ts';

type Widened<T> = T extends string ? string : T extends number ? number : T;

/** Whether a type says nothing of what it holds, as when it was inferred from `null` or `[]`. */
type IsOpen<T> = [T] extends [never] ? true : unknown extends T ? true : never;

/** These give `true` if some value of the tree fits the field, and else `never`. */
type IdsFit<TId, Held> =
  | IsOpen<TId>
  | IsOpen<Held>
  | (Widened<TId> extends infer One ? (One extends Widened<Held> ? true : never) : never);

type ValueFits<Value, Field> = Value extends Field
  ? true
  : Value extends readonly (infer TId)[]
    ? Field extends readonly (infer Held)[]
      ? IdsFit<TId, Held>
      : never
    : Value extends { include: (infer TId)[] }
      ? Field extends { include?: readonly (infer Held)[] | null | undefined }
        ? IdsFit<TId, Held>
        : never
      : IdsFit<Value, Field>;

type Fits<Value, Field> = IsOpen<Value> | IsOpen<Field> | ValueFits<Value, Field>;

/**
 * The name of a field that can hold the tree's value. In generic code the check cannot be made, and lets any name
 * through: TypeScript then takes the `name` of whichever branch has one.
 */
type NameOfField<Values extends FieldValues, Name extends FieldPath<Values>, Value> = Name &
  NoInfer<
    | ([Fits<NonNullable<Value>, Exclude<FieldPathValue<Values, Name>, null | undefined>>] extends [never]
        ? never
        : { name: unknown })['name']
    | { mustBeAFieldThatHolds: Value }
  >;

/**
 * Refuses a `name` whose field cannot hold the tree's value. TypeScript checks a call once before it reads an inline
 * `getId`, with `TId` still at its default. So there the ids are `GotId`, which is `never` until it is known.
 */
export type FittingName<
  Values extends FieldValues,
  Name extends FieldPath<Values>,
  TNode,
  TId extends Id,
  GotId extends Id,
  TMode extends SelectionMode,
  TValueMode extends ValueMode,
> =
  | { name: NameOfField<Values, Name, TreeValue<TId, TMode, TValueMode>> }
  | { name: NameOfField<Values, Name, TreeValue<GotId, TMode, TValueMode>>; getId: (node: TNode) => GotId };
