import { sameItems } from '../entry.ts';

/** A list of children that the tree has put into one of the app's nodes, where the app may sort it in place. */
export class WatchedList {
  readonly #list: readonly unknown[];
  readonly #copy: readonly unknown[];

  constructor(list: readonly unknown[]) {
    this.#list = list;
    this.#copy = [...list];
  }

  get hasChanged(): boolean {
    return !sameItems(this.#list, this.#copy);
  }
}
