import { dropSiteAimedAt, type Judge, type DropSite } from '../../../core/src/interface/editing.ts';
import type { Id } from '../../../core/src/interface/tree.ts';
import type { Editor } from '../editing/editor.ts';
import { page } from '../editing/page.ts';
import { markRows } from '../editing/row-marks.ts';
import { aimAt, type Point } from './geometry.ts';

const OPEN_AFTER_MILLISECONDS = 600;

/** A drag at one moment. The judge is made anew for each look, since the rows may have changed. */
export interface Pointing {
  point: Point;
  judge(): Judge;
}

export function dropSiteUnder(editor: Editor, { point, judge }: Pointing): DropSite | undefined {
  return dropSiteAimedAt(editor.model, aimAt(editor, point), judge());
}

/** Follows a drag over a view: moves the marker, and opens a branch that it rests on. */
export function createHover(editor: Editor) {
  let pointing: Pointing | undefined;
  let restingId: Id | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;

  /** Even a branch that refuses the drop opens, since one of its children may take it. */
  function closedBranchAt(point: Point): Id | undefined {
    const { model } = editor;
    const { row, along } = aimAt(editor, point);
    const isInMiddle = along > 0.25 && along < 0.75;
    const entry = isInMiddle ? model.rows.at(row)?.entry : undefined;
    if (!entry || !model.index.isBranch(entry.node) || model.isOpen(entry.node)) return undefined;
    const isCarried = page.dragged?.source === editor.engine && page.dragged.ids.has(entry.id);
    return isCarried || model.isLocked(entry) ? undefined : entry.id;
  }

  function follow(next: Pointing | undefined): void {
    if (!next && !pointing) return;
    pointing = next;
    editor.hovered = next && dropSiteUnder(editor, next);
    markRows(editor);

    const id = next && closedBranchAt(next.point);
    if (id === restingId) return;
    restingId = id;
    clearTimeout(timer);
    if (id !== undefined)
      timer = setTimeout(() => editor.engine.expanding.setOpen([id], true), OPEN_AFTER_MILLISECONDS);
  }

  return {
    follow,
    /** Looks again, for rows that have moved under a pointer that has not. */
    refresh: () => follow(pointing),
  };
}
