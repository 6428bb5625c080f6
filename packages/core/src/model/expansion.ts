import { NONE, sameItems, type Id } from '../tree/entry.ts';
import { without } from './selection/value.ts';

/** Which branches are open: the listed ones, or all but the listed ones. */
export type Expanded<TId extends Id = Id> = readonly TId[] | { readonly allExcept: readonly TId[] };

/** The open branches. Neither form needs a walk of the tree to open or close everything. */
export class Expansion {
  /** Whether `ids` are the closed branches rather than the open ones. */
  readonly isInverted: boolean;
  readonly ids: readonly Id[];
  /** The same ids. It moves on to the next expansion, since a copy for each change would make a loop of changes quadratic. */
  #idSet: Set<Id> | undefined;
  /** The change that made this one. */
  #step: { from: readonly Id[]; changed: Id[] } | undefined;
  #value: Expanded | undefined;

  constructor(isInverted: boolean, ids: readonly Id[]) {
    this.isInverted = isInverted;
    this.ids = ids;
  }

  /** Every branch is open. */
  static allOpen(): Expansion {
    return new Expansion(true, NONE);
  }

  /** Just these branches are open. */
  static only(ids: readonly Id[]): Expansion {
    return new Expansion(false, ids);
  }

  /** Reads the `expanded` option, and keeps a known expansion if the option only repeats it. */
  static from(given: Expanded | 'all', ...known: (Expansion | undefined)[]): Expansion {
    const isInverted = !Array.isArray(given);
    const ids = listedIn(given);
    const same = known.find((it) => it?.isInverted === isInverted && sameItems(it.ids, ids));
    return same ?? new Expansion(isInverted, [...ids]);
  }

  /** What a snapshot shows, the same object each time. */
  get value(): Expanded {
    this.#value ??= this.toOption();
    return this.#value;
  }

  /** A copy for the app to keep. */
  toOption(): Expanded {
    return this.isInverted ? { allExcept: [...this.ids] } : [...this.ids];
  }

  /** Whether a branch is open. */
  has(id: Id): boolean {
    if (this.ids.length === 0) return this.isInverted;
    this.#idSet ??= new Set(this.ids);
    return this.#idSet.has(id) !== this.isInverted;
  }

  /** This expansion with some branches opened or closed; the same object if they already are. */
  with(ids: readonly Id[], isOpen: boolean): Expansion {
    const changed = [...new Set(ids)].filter((id) => this.has(id) !== isOpen);
    if (changed.length === 0) return this;

    const idSet = this.#idSet ?? new Set<Id>();
    this.#idSet = undefined;
    const listsThem = isOpen !== this.isInverted;
    for (const id of changed) {
      if (listsThem) idSet.add(id);
      else idSet.delete(id);
    }
    const next = new Expansion(this.isInverted, listsThem ? this.ids.concat(changed) : [...idSet]);
    next.#idSet = idSet;
    next.#step = { from: this.ids, changed };
    return next;
  }

  /** The ids that only one of two expansions lists. */
  differenceFrom({ ids }: Expansion): Id[] {
    if (ids === this.ids) return [];
    if (ids === this.#step?.from) return this.#step.changed;
    return [...without(this.ids, ids), ...without(ids, this.ids)];
  }
}

function listedIn(given: Expanded | 'all'): readonly Id[] {
  if (given === 'all') return NONE;
  return 'allExcept' in given ? given.allExcept : given;
}
