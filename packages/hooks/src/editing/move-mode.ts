import {
  carriedAround,
  judgeFor,
  nextDropSite,
  dropSiteAimedAt,
  dropSiteBeside,
  dropSiteOf,
  takes,
  type Payload,
  type DropSite,
} from '../../../core/src/interface/editing.ts';
import { aimAt } from '../drag/geometry.ts';
import { focusedElementNear, isInPart, isRightToLeft, TOGGLE } from '../view/elements.ts';
import { letterOf } from '../view/keys.ts';
import type { Editor } from './editor.ts';
import { page, type Carrying } from './page.ts';
import { isCopyModifier } from './platform.ts';
import { updatePage } from './update-page.ts';

/** The stops that Page Up and Page Down pass: ten rows and their gaps. */
const PAGE = 20;

const judgeOf = ({ editor, payload, effect }: Carrying) => judgeFor(editor.engine, payload, effect);

/** The views that are on show and take some payload, in the order of the document. */
export function takersOf(payload: Payload): Editor[] {
  const elementOf = (editor: Editor) => editor.view.scroller.viewport!;
  const isOnShow = (element: HTMLElement | null) =>
    element && element.checkVisibility?.() !== false && !element.closest('[inert]');
  return [...page.editors]
    .filter((editor) => isOnShow(elementOf(editor)) && editor.isEditable && takes(editor.engine, payload))
    .sort((a, b) =>
      elementOf(a).compareDocumentPosition(elementOf(b)) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1,
    );
}

/** What would happen on a drop now, in words, and the keys to go on with. */
export function describeMove(carrying: Carrying) {
  const { editor, payload, effect, site } = carrying;
  const verdict = site ? judgeOf(carrying)(site) : 'unchanged';
  const keys = {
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
    text: t(keys[verdict], {
      items: editor.nameOfPayload(payload),
      place: site ? editor.nameOfSite(site) : '',
    }),
    hint: hints.filter(Boolean).join(' '),
    canDrop: verdict === 'allowed',
  };
}

function show(carrying: Carrying, preface = ''): void {
  const { editor, site } = carrying;
  updatePage({ carrying });
  const slot = site && editor.model.rows.at(site.row);
  const id = (slot?.entry ?? slot?.parent)?.id;
  if (id != null) editor.view.scrollTo(id);
  editor.say(`${preface} ${describeMove(carrying).text}`.trim());
}

function step(carrying: Carrying, from: DropSite | number, by: 1 | -1): DropSite | undefined {
  const { editor, payload } = carrying;
  const around = (site: DropSite) =>
    payload.source === editor.engine ? carriedAround(site.parent, payload) : undefined;
  return nextDropSite(editor.model, from, by, judgeOf(carrying), around);
}

/** The gap under the row that has the tab stop. */
function stopOfFocus({ view, model }: Editor): number {
  return 2 * (view.activeIndexIn(model) + 1);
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
  editor.say(`${text.replace(/(?<![.。])$/, '.')} ${hint}`);
}

export function cancelMove(returnsFocus = true): void {
  const { carrying } = page;
  if (!carrying) return;
  const { origin } = carrying;
  updatePage({ carrying: undefined });
  if (returnsFocus) origin.view.focus();
  origin.say(origin.t('unchanged'));
}

export function finishMove(isCopy = false): void {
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
function turn(carrying: Carrying, by: 1 | -1): DropSite | undefined {
  const { editor, site } = carrying;
  if (site?.edge !== 'inside') return site && dropSiteBeside(editor.model, site, by, judgeOf(carrying));
  const { anchor } = site;
  if (!anchor.parent || !editor.model.index.isBranch(anchor.node)) return undefined;
  if (editor.model.isOpen(anchor.node) === by > 0) return by > 0 ? step(carrying, site, 1) : undefined;
  editor.engine.expanding.setOpen([anchor.id], by > 0);
  return undefined;
}

/** Handles a key while something is carried. Returns `false` for one that the browser should have. */
export function handleMoveKey(carrying: Carrying, event: KeyboardEvent): void | false {
  const { editor, payload, effect, site } = carrying;
  const end = 2 * editor.model.rows.count;
  const from = site ?? stopOfFocus(editor);
  const stop = typeof from === 'number' ? from : from.stop;
  const go = (next: DropSite | undefined) => show({ ...carrying, site: next ?? site });

  switch (event.key) {
    case 'Enter':
    case ' ':
      return finishMove(isCopyModifier(event));
    case 'ArrowDown':
      return go(step(carrying, from, 1));
    case 'ArrowUp':
      return go(step(carrying, from, -1));
    case 'PageDown':
      return go(step(carrying, stop + PAGE, 1) ?? step(carrying, end, -1));
    case 'PageUp':
      return go(step(carrying, stop - PAGE, -1) ?? step(carrying, 0, 1));
    case 'Home':
      return go(step(carrying, 0, 1));
    case 'End':
      return go(step(carrying, end, -1));
    case 'ArrowRight':
    case 'ArrowLeft':
      return go(
        turn(carrying, (event.key === 'ArrowRight') !== isRightToLeft(event.target as Element) ? 1 : -1),
      );
    case 'Tab': {
      const takers = takersOf(payload);
      const next = takers.at((takers.indexOf(editor) + (event.shiftKey ? -1 : 1)) % takers.length);
      if (next && next !== editor) return show(enter(carrying, next), `${next.label}.`);
      cancelMove(false);
      return false;
    }
    default:
      if (event.ctrlKey || event.metaKey || event.key.length > 1) return false;
      if (letterOf(event) === 'c')
        show({ ...carrying, effect: payload.effects.find((it) => it !== effect) ?? effect });
  }
}

/** While something is carried, a click or tap chooses its place as a drag would. The arrows still open branches. */
export function handleMoveClick(editor: Editor, event: MouseEvent): void {
  const hit = editor.hitOf(event);
  if (!page.carrying || !hit || (hit.element && isInPart(hit.element, event.target!, TOGGLE))) return;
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
  if (next && next !== editor) updatePage({ carrying: { ...carrying, editor: next, site: undefined } });
  else if (!next) cancelMove(false);
}
