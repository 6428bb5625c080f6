import { createLockTest, type Model } from '../../model/model.ts';
import { CascadingSelection } from '../../model/selection/cascading-selection.ts';
import type { SelectionModel, SelectionSettings } from '../../model/selection/selection-model.ts';
import type { ChangeScope, CheckState } from '../../model/selection/selection.ts';
import { fromLists, kindOf, type Lists, type TreeValue } from '../../model/selection/value.ts';
import type { Place } from '../../tree/entry.ts';
import { sameShape } from '../../tree/same-shape.ts';
import type { TreeIndex } from '../../tree/tree-index.ts';
import { Applicability } from './applicability.ts';
import type { AnyCheck } from './check.ts';

/** One check's part of a matrix's value, read against one version of the tree. Rules and counts read it as they read a tree. */
export class CheckColumn implements SelectionModel {
  readonly check: AnyCheck;
  readonly index: TreeIndex;
  readonly settings: SelectionSettings;
  readonly selection: CascadingSelection;
  readonly isLocked: (place: Place) => boolean;
  readonly #tree: Model;
  readonly #applicability: Applicability;
  /** Shared with the earlier columns that had the same value. */
  readonly #value: { copy?: TreeValue };

  /**
   * `part` is the value, or a selection that an action has worked out already.
   * `previous` is the same column of an earlier matrix, whose work is taken over.
   */
  constructor(tree: Model, check: AnyCheck, part: Lists | CascadingSelection, previous?: CheckColumn) {
    this.#tree = tree;
    this.check = check;
    this.index = tree.index;
    this.#applicability = Applicability.of(tree, check, previous && previous.#applicability);
    this.settings = settingsOf(tree, check, this.#applicability);
    this.isLocked = check.isDisabled ? createLockTest(this.settings) : tree.isLocked;
    this.selection = part instanceof CascadingSelection ? part : readPart(tree, part, previous?.selection);

    const hasSameValue =
      previous?.selection.lists === this.selection.lists &&
      previous.settings.valueKind === this.settings.valueKind;
    this.#value = hasSameValue ? previous.#value : {};
  }

  get value(): TreeValue {
    this.#value.copy ??= fromLists(this.selection.lists, this.settings.valueKind);
    return this.#value.copy;
  }

  scope(): ChangeScope {
    const { isDisabled, isSelectable } = this.settings;
    return { ...this.#tree.scope(), isDisabled, isSelectable };
  }

  /** What the box shows for a node or for the whole tree, or `undefined` if there is no box. */
  boxStateOf(place: Place): CheckState | undefined {
    return this.#applicability.boxStateOf(this.selection, place);
  }
}

/** Where a check has no function of its own it has the tree's very function, by which columns know to share work. */
function settingsOf(
  { settings }: Model,
  { isDisabled }: AnyCheck,
  { appliesTo }: Applicability,
): SelectionSettings {
  return {
    selectionMode: 'checkbox',
    valueMode: settings.valueMode,
    valueKind: kindOf('checkbox', settings.valueMode),
    cascade: { down: true, up: true },
    getLabel: settings.getLabel,
    isDisabled: isDisabled
      ? (node) => settings.isDisabled(node) || Boolean(isDisabled(node))
      : settings.isDisabled,
    isSelectable: appliesTo,
  };
}

function readPart({ index, settings }: Model, lists: Lists, known?: CascadingSelection): CascadingSelection {
  if (known?.lists === lists && known.mode === settings.valueMode) {
    if (known.index === index) return known;
    if (sameShape(index, known.index)) return known.carry(index, lists);
  }
  return new CascadingSelection(index, lists, settings.valueMode);
}
