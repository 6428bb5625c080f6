import type { ViewHandle } from '../../../core/src/interface/store.ts';
import type { Id } from '../../../core/src/interface/tree.ts';
import { focusedElementNear } from '../view/elements.ts';

/** What a combobox and its popover know of each other. No render depends on it. */
export class ComboboxLink implements ViewHandle {
  root: HTMLElement | null = null;
  combobox: HTMLElement | null = null;
  popover: HTMLElement | null = null;
  /** The popover's tree, while it is open. */
  tree: ViewHandle | undefined;
  /** The node that was asked for while the popover was closed. */
  wantedId: Id | undefined;
  /** Whether the search box takes the focus on opening. After a touch, its keyboard would cover the rows. */
  startsInSearch = true;

  setRoot = (element: HTMLElement | null): void => {
    this.root = element;
  };

  setCombobox = (element: HTMLElement | null): void => {
    this.combobox = element;
  };

  setPopover = (element: HTMLElement | null): void => {
    this.popover = element;
  };

  get hasFocus(): boolean {
    return Boolean(this.root?.contains(focusedElementNear(this.root)));
  }

  get searchBox(): HTMLInputElement | null | undefined {
    return this.popover?.querySelector<HTMLInputElement>('input[type="search"]');
  }

  /** Links the popover's tree to the combobox. Returns the function that ends this. */
  attach(tree: ViewHandle): () => void {
    const { popover } = this;
    this.tree = tree;
    return () => {
      this.tree = undefined;
      // Focus that is removed with the popover would leave without a blur, and the field would stay untouched.
      if (popover?.contains(focusedElementNear(popover))) this.combobox?.focus({ preventScroll: true });
    };
  }

  hasInPopover(element: object): boolean {
    return Boolean(this.popover?.contains(element as Element));
  }

  scrollTo(id: Id): void {
    if (!this.tree) this.wantedId = id;
  }

  focus(id?: Id): void {
    if (this.tree) return this.tree.focus(id);
    this.wantedId = id;
    this.combobox?.focus();
  }

  /** Called as the user opens or closes the popover. */
  prepare({ startsInSearch }: { startsInSearch: boolean }): void {
    this.startsInSearch = startsInSearch;
    this.combobox?.focus({ preventScroll: true });
  }

  takeWantedId(): Id | undefined {
    const id = this.wantedId;
    this.wantedId = undefined;
    return id;
  }
}
