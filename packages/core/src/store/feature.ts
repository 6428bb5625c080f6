import type { Model } from '../model/model.ts';

/** What a feature has made for one tree. It may hold more, for the features and views that build on it. */
export interface Part {
  /** The actions that it adds to a snapshot. They keep their identity. */
  actions: object;
  /** The fields that it adds to the snapshot of one model. */
  fieldsOf?(model: Model): object;
  /** Does what a render must not. It is called after each one. */
  sync?(): void;
  /** Gives up the work that only serves the display, while the tree is hidden. The next `sync` takes it up again. */
  pause?(): void;
  /** Gives up all that is under way. */
  stop?(): void;
}

/** A set of options, state, actions and effects. `Needs` names the store and the parts that it uses. */
export interface Feature<Needs, Made extends Part> {
  create(needs: Needs): Made;
}
