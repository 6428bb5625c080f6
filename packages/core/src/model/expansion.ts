import { sameItems, type Id } from '../tree/entry.ts';

/** Which branches are open: the listed ones, or all but the listed ones. */
export type Expanded<TId extends Id = Id> = readonly TId[] | { readonly allExcept: readonly TId[] };

/** The open branches. Neither form needs a walk of the tree to open or close everything. */
export class Expansion {
  /** Whether `ids` are the closed branches rather than the open ones. */
  readonly isInverted: boolean;
  readonly ids: ReadonlySet<Id>;
  #value: Expanded | undefined;

  constructor(isInverted: boolean, ids: Iterable<Id> = []) {
    this.isInverted = isInverted;
    this.ids = ids instanceof Set ? (ids as Set<Id>) : new Set(ids);
  }

  /** Reads the `expanded` option, and keeps a known expansion if the option only repeats it. */
  static from(given: Expanded | 'all', ...known: (Expansion | undefined)[]): Expansion {
    const value = given === 'all' ? { allExcept: [] } : given;
    const isInverted = 'allExcept' in value;
    return (
      known.find((it) => it?.isInverted === isInverted && sameItems(listOf(it.value), listOf(value))) ??
      new Expansion(isInverted, listOf(value))
    );
  }

  get value(): Expanded {
    return (this.#value ??= this.isInverted ? { allExcept: [...this.ids] } : [...this.ids]);
  }

  has(id: Id): boolean {
    return this.isInverted !== (this.ids.size > 0 && this.ids.has(id));
  }

  /** This expansion with some branches opened or closed; the same object if they already are. */
  with(ids: readonly Id[], isOpen: boolean): Expansion {
    if (ids.every((id) => this.has(id) === isOpen)) return this;
    const next = new Set(this.ids);
    for (const id of ids) {
      if (isOpen === this.isInverted) next.delete(id);
      else next.add(id);
    }
    return new Expansion(this.isInverted, next);
  }

  /** The ids that only one of two expansions lists. */
  differenceFrom(other: Expansion): Id[] {
    if (other === this) return [];
    const only = (a: Expansion, b: Expansion) => [...a.ids].filter((id) => !b.ids.has(id));
    return [...only(this, other), ...only(other, this)];
  }
}

function listOf(value: Expanded): readonly Id[] {
  return 'allExcept' in value ? value.allExcept : value;
}
