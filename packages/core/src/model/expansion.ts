import { NONE, sameItems, type Id } from '../tree/entry.ts';
import { without } from './selection/value.ts';

/** Which branches are open: the listed ones, or all but the listed ones. */
export type Expanded<TId extends Id = Id> = readonly TId[] | { readonly allExcept: readonly TId[] };

/** The open branches. Neither form needs a walk of the tree to open or close everything. */
export class Expansion {
  /** Whether `ids` are the closed branches rather than the open ones. */
  readonly isInverted: boolean;
  readonly ids: readonly Id[];
  /** Passed on to the next expansion, since copying a Set for each change would make a loop of them quadratic. */
  #set: Set<Id> | undefined;
  /** The change that made this one. */
  #step: { from: readonly Id[]; changed: Id[] } | undefined;
  #value: Expanded | undefined;

  constructor(isInverted: boolean, ids: readonly Id[] = NONE) {
    this.isInverted = isInverted;
    this.ids = ids;
  }

  /** Reads the `expanded` option, and keeps a known expansion if the option only repeats it. */
  static from(given: Expanded | 'all', ...known: (Expansion | undefined)[]): Expansion {
    const isInverted = !Array.isArray(given);
    const ids = given === 'all' ? NONE : 'allExcept' in given ? given.allExcept : given;
    return (
      known.find((it) => it?.isInverted === isInverted && sameItems(it.ids, ids)) ??
      new Expansion(isInverted, [...ids])
    );
  }

  /** What a snapshot shows, the same object each time. */
  get value(): Expanded {
    return (this.#value ??= this.toOption());
  }

  /** A copy for the app to keep. */
  toOption(): Expanded {
    return this.isInverted ? { allExcept: [...this.ids] } : [...this.ids];
  }

  has(id: Id): boolean {
    return this.isInverted !== (this.ids.length > 0 && (this.#set ??= new Set(this.ids)).has(id));
  }

  /** This expansion with some branches opened or closed; the same object if they already are. */
  with(ids: readonly Id[], isOpen: boolean): Expansion {
    const changed = [...new Set(ids)].filter((id) => this.has(id) !== isOpen);
    if (!changed.length) return this;
    const isListed = isOpen !== this.isInverted;
    const set = this.#set ?? new Set<Id>();
    for (const id of changed) set[isListed ? 'add' : 'delete'](id);
    const next = new Expansion(this.isInverted, isListed ? this.ids.concat(changed) : [...set]);
    this.#set = undefined;
    next.#set = set;
    next.#step = { from: this.ids, changed };
    return next;
  }

  /** The ids that only one of two expansions lists. */
  differenceFrom({ ids }: Expansion): Id[] {
    if (ids === this.ids) return [];
    return ids === this.#step?.from
      ? this.#step.changed
      : [...without(this.ids, ids), ...without(ids, this.ids)];
  }
}
