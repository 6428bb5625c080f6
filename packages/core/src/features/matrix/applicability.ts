import type { Model } from '../../model/model.ts';
import type { CascadingSelection } from '../../model/selection/cascading-selection.ts';
import { baseOf, marksOfChild, type Marks } from '../../model/selection/marks.ts';
import type { CheckState } from '../../model/selection/selection.ts';
import { sameItems, type Place } from '../../tree/entry.ts';
import type { Recursive } from '../../tree/recursion.ts';
import type { TreeIndex } from '../../tree/tree-index.ts';
import type { AnyCheck } from './check.ts';

/** What a box shows. `undefined` stands for no box, as for a branch with no leaf that the check applies to. */
type BoxState = CheckState | undefined;

type Task = { node: unknown; marks: Marks };

/** Which nodes of one version of the tree a check applies to. */
export class Applicability {
  readonly appliesTo: (node: unknown) => boolean;
  readonly #inputs: readonly unknown[];
  /** Whether the app has no function that could rule out a node. */
  readonly #appliesToAll: boolean;
  /** The state that each branch was last found to have, and for which marks. */
  readonly #branches = new Map<unknown, { marks: Marks; state: BoxState }>();

  /** Keeps a known one if the tree and the functions are the same. */
  static of(tree: Model, check: AnyCheck, known: Applicability | undefined): Applicability {
    return known && sameItems(known.#inputs, inputsOf(tree, check)) ? known : new Applicability(tree, check);
  }

  private constructor(tree: Model, check: AnyCheck) {
    const ofTree = tree.settings.isSelectable;
    const ofCheck = check.isSelectable;
    this.appliesTo = ofCheck ? (node) => ofTree(node) && ofCheck(node) !== false : ofTree;
    this.#appliesToAll = !ofCheck && !tree.options.isSelectable;
    this.#inputs = inputsOf(tree, check);
  }

  /** Leaves that the check does not apply to have no say, so a branch is checked once all the others are. */
  boxStateOf(selection: CascadingSelection, place: Place): BoxState {
    const { index } = selection;
    const isNode = place.parent !== undefined;
    if (isNode && !this.appliesTo(place.node)) return undefined;
    if (this.#appliesToAll || (isNode && !index.isBranch(place.node))) return selection.stateOf(place);
    const start = { node: place.node, marks: selection.marksOf(place) };
    return index.recurse<Task, BoxState>(start, (task) => this.#stateOfBranch(index, task));
  }

  *#stateOfBranch(index: TreeIndex, { node, marks }: Task): Recursive<Task, BoxState> {
    const known = this.#branches.get(node);
    if (known?.marks === marks) return known.state;

    const nodes = index.childrenOf(node);
    // Once the state is this, no further child can change it.
    const finalState = typeof marks === 'boolean' ? marks : 'mixed';
    let state: BoxState = index.holdsAllChildren(node) ? undefined : baseOf(marks);
    for (let position = 0; position < nodes.length && state !== finalState; position++) {
      const child = nodes[position];
      const own = marksOfChild(marks, position);
      if (own === state) continue;
      if (index.isBranch(child)) state = join(state, yield { node: child, marks: own });
      else if (this.appliesTo(child)) state = join(state, own === true);
    }
    this.#branches.set(node, { marks, state });
    return state;
  }
}

function inputsOf({ index, options }: Model, check: AnyCheck): unknown[] {
  return [index, options.isSelectable, check.isSelectable];
}

/** The state of two parts together. */
function join(first: BoxState, second: BoxState): BoxState {
  if (first === undefined || second === undefined) return first ?? second;
  return first === second ? first : 'mixed';
}
