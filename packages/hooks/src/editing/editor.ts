import {
  destinationOf,
  transfer,
  type Effect,
  type Payload,
  type DropSite,
} from '../../../core/src/interface/editing.ts';
import type { editMessages } from '../../../core/src/interface/messages.ts';
import type { Model } from '../../../core/src/interface/model.ts';
import type { Engine } from '../../../core/src/interface/store.ts';
import type { Entry, Id } from '../../../core/src/interface/tree.ts';
import type { Locale } from '../locale/locale-context.ts';
import type { OpenMenu } from '../menu/menu-item.ts';
import type { ViewController } from '../view/controller.ts';
import { indexOfElement, rowElementAround, treeElementOf } from '../view/elements.ts';
import { belongsToOthers } from '../view/ownership.ts';
import { wantsMenu, type TreeEditingOptions } from './options.ts';

/** What a render gives the editor. */
export interface EditorInput {
  model: Model;
  options: TreeEditingOptions & { indent?: number | undefined };
  t: Locale<keyof typeof editMessages>['t'];
}

/** Where in a view an event happened. The free space has neither field, and a status row has no entry. */
export interface Hit {
  element?: HTMLElement;
  entry?: Entry | undefined;
}

function placeMessageOf({ to }: DropSite) {
  if ('inside' in to) return 'placeInside';
  return 'before' in to ? 'placeBefore' : 'placeAfter';
}

export interface EditorState {
  renaming?: Id | undefined;
  menu?: OpenMenu | undefined;
  announcement: { key: number; text: string };
}

/** One view's editing: what is shared by its keys, its menu and its drags. */
export class Editor implements EditorInput {
  readonly view: ViewController;
  readonly engine: Engine;
  model: Model;
  options: EditorInput['options'];
  t: EditorInput['t'];
  /** Where a drag over this view would land. */
  hovered: DropSite | undefined;
  #state: EditorState = { announcement: { key: 0, text: '' } };
  readonly #listeners = new Set<() => void>();

  constructor(view: ViewController, { model, options, t }: EditorInput) {
    this.view = view;
    this.engine = view.engine;
    this.model = model;
    this.options = options;
    this.t = t;
  }

  subscribe = (listener: () => void): (() => void) => {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  };

  getState = (): EditorState => this.#state;

  update(patch: Partial<EditorState>): void {
    this.#state = { ...this.#state, ...patch };
    for (const listener of this.#listeners) listener();
  }

  get isEditable(): boolean {
    return !this.model.settings.isFrozen && !this.view.isDisabled;
  }

  get hasMenu(): boolean {
    return wantsMenu(this.options);
  }

  /** Whether `renamable` or `removable` holds for a node. */
  allows(option: 'renamable' | 'removable', entry: Entry): boolean {
    const test = this.options[option];
    const isOn = typeof test === 'function' ? test(entry.node) : test;
    return Boolean(isOn) && this.isEditable && !this.model.isLocked(entry);
  }

  /** Gives `undefined` if the event is someone else's. */
  hitOf({ target }: Pick<Event, 'target'>): Hit | undefined {
    const { body, viewport } = this.view.scroller;
    if (this.view.isDisabled || !target) return undefined;
    const element = rowElementAround(body, target);
    if (element) {
      const entry = this.model.rows.at(indexOfElement(element))?.entry;
      return belongsToOthers(element, target) ? undefined : { entry, element };
    }
    const isFree = [body, viewport, treeElementOf(body)].includes(target as HTMLElement);
    const isEmptyText = (target as Element).matches('[data-part="empty"]');
    return isFree || isEmptyText ? {} : undefined;
  }

  /** Has screen readers say something, even if they have just said the same. */
  say(text: string): void {
    this.update({ announcement: { key: this.#state.announcement.key + 1, text } });
  }

  nameOf(nodes: readonly unknown[], { settings } = this.model): string {
    return nodes.length === 1 ? settings.getLabel(nodes[0]) : this.t('itemCount', { count: nodes.length });
  }

  nameOfPayload({ nodes, source }: Payload): string {
    return this.nameOf(nodes, source.store.model);
  }

  get label(): string {
    return treeElementOf(this.view.scroller.body)?.getAttribute('aria-label') ?? '';
  }

  nameOfSite(site: DropSite): string {
    const { anchor } = site;
    const label = anchor.parent ? this.model.settings.getLabel(anchor.node) : this.label;
    return this.t(placeMessageOf(site), { label, level: anchor.level });
  }

  /** Puts the carried nodes at a drop site, takes the focus there, and says how it went. */
  async drop(payload: Payload, site: DropSite, effect: Effect): Promise<boolean> {
    const { engine } = this;
    const values = { items: this.nameOfPayload(payload), place: this.nameOfSite(site) };
    const to = destinationOf(engine, site, payload, effect);
    const isSaved = await transfer(payload, engine, to, effect, ([id]) => {
      if (site.parent.parent) engine.expanding.setOpen([site.parent.id], true);
      this.view.focus(id);
    });
    const success = effect === 'move' ? 'moved' : 'copied';
    this.say(this.t(isSaved ? success : 'unchanged', values));
    return isSaved;
  }
}
