import {
  carriedAround,
  judgeFor,
  nextDropSite,
  dropSiteAimedAt,
  dropSiteBeside,
  dropSiteOf,
  stopAbove,
  takes,
  type Payload,
  type DropSite,
} from '../../../core/src/interface/editing.ts';
import { aimAt } from '../drag/geometry.ts';
import { directionOfArrow, focusedElementNear, isInPart, TOGGLE } from '../view/elements.ts';
import { letterOf } from '../view/keys.ts';
import type { Editor } from './editor.ts';
import { page, type Carrying } from './page.ts';
import { isCopyModifier } from './platform.ts';
import { updatePage } from './update-page.ts';

/** The stops that Page Up and Page Down pass: ten rows and their gaps. */
const STOPS_PER_PAGE = 20;

const judgeOf = ({ editor, payload, effect }: Carrying) => judgeFor(editor.engine, payload, effect);

function isOnShow({ view }: Editor): boolean {
  const { viewport } = view.scroller;
  return viewport !== null && viewport.checkVisibility?.() !== false && !viewport.closest('[inert]');
}

function byDocumentOrder(a: Editor, b: Editor): number {
  const position = a.view.scroller.viewport!.compareDocumentPosition(b.view.scroller.viewport!);
  return position & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1;
}

/** The views that are on show and take some payload, in the order of the document. */
export function takersOf(payload: Payload): Editor[] {
  return [...page.editors]
    .filter((editor) => isOnShow(editor) && editor.isEditable && takes(editor.engine, payload))
    .sort(byDocumentOrder);
}

/** What would happen on a drop now, in words, and the keys to go on with. */
export function describeMove(carrying: Carrying) {
  const { editor, payload, effect, site } = carrying;
  const verdict = site ? judgeOf(carrying)(site) : 'unchanged';
  const messages = {
    allowed: effect === 'move' ? 'moving' : 'copying',
    refused: 'cannotDrop',
    unchanged: 'pickedUp',
  } as const;
  const { t } = editor;
  const hints = [
    t('moveKeys'),
    payload.effects.length > 1 && t('copyKey'),
    takersOf(payload).length > 1 && t('treeKey'),
  ];
  return {
    text: t(messages[verdict], {
      items: editor.nameOfPayload(payload),
      place: site ? editor.nameOfSite(site) : '',
    }),
    hint: hints.filter(Boolean).join(' '),
    canDrop: verdict === 'allowed',
  };
}

/** Moves the marker, scrolls to it and says what a drop there would do. */
function show(carrying: Carrying, preface = ''): void {
  const { editor, site } = carrying;
  updatePage({ carrying });
  const slot = site && editor.model.rows.at(site.row);
  const id = (slot?.entry ?? slot?.parent)?.id;
  if (id != null) editor.view.scrollTo(id);
  editor.say(`${preface} ${describeMove(carrying).text}`.trim());
}

/** The next place down (1) or up (-1) that takes what is carried. */
function step(carrying: Carrying, from: DropSite | number, by: 1 | -1): DropSite | undefined {
  const { editor, payload } = carrying;
  const around = (site: DropSite) =>
    payload.source === editor.engine ? carriedAround(site.parent, payload) : undefined;
  return nextDropSite(editor.model, from, by, judgeOf(carrying), around);
}

/** The gap under the row that has the tab stop. */
function stopOfFocus({ view, model }: Editor): number {
  return stopAbove(view.activeIndexIn(model) + 1);
}

/** Takes the payload to a view, and starts at the row that was last used there. */
function enter(carrying: Carrying, editor: Editor): Carrying {
  const next = { ...carrying, editor };
  const stop = stopOfFocus(editor);
  page.carrying = next;
  editor.view.focusInPlace();
  return { ...next, site: step(next, stop, 1) ?? step(next, stop, -1) };
}

/** Picks nodes up. From a tree that takes no drops, they go straight to the first one that does. */
export function startMove(origin: Editor, payload: Payload): void {
  const takers = takersOf(payload);
  const editor = takers.includes(origin) ? origin : takers[0];
  if (!editor) return;
  const site = dropSiteOf(origin.model, { before: [...payload.ids][0]! });
  const carrying: Carrying = { payload, effect: payload.effects[0]!, origin, editor: origin, site };
  const entered = editor === origin ? carrying : enter(carrying, editor);
  show(entered);
  const { text, hint } = describeMove(entered);
  const sentence = /[.。]$/.test(text) ? text : `${text}.`;
  editor.say(`${sentence} ${hint}`);
}

export function cancelMove({ returnsFocus = true } = {}): void {
  const { carrying } = page;
  if (!carrying) return;
  const { origin } = carrying;
  updatePage({ carrying: undefined });
  if (returnsFocus) origin.view.focus();
  origin.say(origin.t('unchanged'));
}

export function finishMove({ isCopy = false } = {}): void {
  if (!page.carrying) return;
  const { editor, payload, site } = page.carrying;
  const effect = isCopy && payload.effects.includes('copy') ? 'copy' : page.carrying.effect;
  const carrying = { ...page.carrying, effect };
  const verdict = site ? judgeOf(carrying)(site) : 'unchanged';
  if (verdict === 'unchanged') return cancelMove();
  if (verdict === 'refused') return editor.say(describeMove(carrying).text);
  updatePage({ carrying: undefined });
  editor.view.focusInPlace();
  void editor.drop(payload, site!, effect);
}

/** Right and Left open and close the branch that the marker is on, and in a gap choose the level. */
function goInOrOut(carrying: Carrying, by: 1 | -1): DropSite | undefined {
  const { editor, site } = carrying;
  if (!site) return undefined;
  if (site.edge !== 'inside') return dropSiteBeside(editor.model, site, by, judgeOf(carrying));
  const { anchor } = site;
  if (!anchor.parent || !editor.model.index.isBranch(anchor.node)) return undefined;
  const goesIn = by > 0;
  const isOpen = editor.model.isOpen(anchor.node);
  if (goesIn && isOpen) return step(carrying, site, 1);
  if (goesIn !== isOpen) editor.engine.expanding.setOpen([anchor.id], goesIn);
  return undefined;
}

/** Tab takes the payload to the next view that takes it. Returns `false`, and gives up, if there is no other. */
function goToNextTaker(carrying: Carrying, by: 1 | -1): boolean {
  const { editor, payload } = carrying;
  const takers = takersOf(payload);
  const next = takers.at((takers.indexOf(editor) + by) % takers.length);
  if (!next || next === editor) {
    cancelMove({ returnsFocus: false });
    return false;
  }
  show(enter(carrying, next), `${next.label}.`);
  return true;
}

/** Handles a key while something is carried. Returns `false` for one that the browser should have. */
export function handleMoveKey(carrying: Carrying, event: KeyboardEvent): boolean {
  const { editor, payload, effect, site } = carrying;
  const lastStop = stopAbove(editor.model.rows.count);
  const stop = site?.stop ?? stopOfFocus(editor);
  const goTo = (next: DropSite | undefined) => show({ ...carrying, site: next ?? site });

  switch (event.key) {
    case 'Enter':
    case ' ':
      finishMove({ isCopy: isCopyModifier(event) });
      return true;
    case 'ArrowDown':
      goTo(step(carrying, site ?? stop, 1));
      return true;
    case 'ArrowUp':
      goTo(step(carrying, site ?? stop, -1));
      return true;
    case 'PageDown':
      goTo(step(carrying, stop + STOPS_PER_PAGE, 1) ?? step(carrying, lastStop, -1));
      return true;
    case 'PageUp':
      goTo(step(carrying, stop - STOPS_PER_PAGE, -1) ?? step(carrying, 0, 1));
      return true;
    case 'Home':
      goTo(step(carrying, 0, 1));
      return true;
    case 'End':
      goTo(step(carrying, lastStop, -1));
      return true;
    case 'ArrowRight':
    case 'ArrowLeft':
      goTo(goInOrOut(carrying, directionOfArrow(event.key, event.target as Element)));
      return true;
    case 'Tab':
      return goToNextTaker(carrying, event.shiftKey ? -1 : 1);
    default: {
      // Letters must not reach the view's typeahead, which would move the focus.
      const isLetter = event.key.length <= 1 && !event.ctrlKey && !event.metaKey;
      if (isLetter && letterOf(event) === 'c') {
        const otherEffect = payload.effects.find((it) => it !== effect);
        show({ ...carrying, effect: otherEffect ?? effect });
      }
      return isLetter;
    }
  }
}

/** While something is carried, a click or tap chooses its place as a drag would. The arrows still open branches. */
export function handleMoveClick(editor: Editor, event: MouseEvent): void {
  const hit = editor.hitOf(event);
  if (!page.carrying || !hit) return;
  if (hit.element && isInPart(hit.element, event.target!, TOGGLE)) return;
  event.preventDefault();
  event.stopPropagation();
  const carrying = { ...page.carrying, editor };
  const site = dropSiteAimedAt(editor.model, aimAt(editor, event), judgeOf(carrying));
  show({ ...carrying, site });
}

/** Follows the focus to another tree that takes the payload, and gives up when it goes elsewhere. */
export function followMove(editor: Editor): void {
  const { carrying } = page;
  if (carrying?.editor !== editor) return;
  const focusedNear = ({ view }: Editor) => focusedElementNear(view.scroller.viewport!);
  if (focusedNear(editor)?.closest('[data-part="move-bar"]')) return;
  const next = takersOf(carrying.payload).find((it) => it.view.scroller.viewport!.contains(focusedNear(it)));
  if (!next) cancelMove({ returnsFocus: false });
  else if (next !== editor) updatePage({ carrying: { ...carrying, editor: next, site: undefined } });
}
