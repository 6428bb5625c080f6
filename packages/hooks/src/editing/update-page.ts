import { dropSiteOf } from '../../../core/src/interface/editing.ts';
import type { Editor, EditorInput } from './editor.ts';
import { page, type Page } from './page.ts';
import { markRows } from './row-marks.ts';

/** Changes what the page's trees share, and shows it in each of them. */
export function updatePage(patch: Partial<Page>): void {
  Object.assign(page, patch);
  for (const editor of page.editors) {
    markRows(editor);
    // A drag is shown by attributes alone.
    if (!('dragged' in patch)) editor.update({});
  }
}

/** Adds a view to the page's other trees. Returns the function that takes it away. */
export function joinPage(editor: Editor): () => void {
  page.editors.add(editor);
  return () => {
    page.editors.delete(editor);
    const { carrying, clipboard } = page;
    if (carrying?.editor === editor || carrying?.origin === editor) updatePage({ carrying: undefined });
    const isShown = [...page.editors].some(({ engine }) => engine === clipboard?.payload.source);
    if (clipboard && !isShown) updatePage({ clipboard: undefined });
  };
}

/** Gives an editor its view's latest render, before that is painted. */
export function takeInRender(editor: Editor, input: EditorInput): void {
  const { carrying } = page;
  const hasNewRows = input.model.rows !== editor.model.rows;
  Object.assign(editor, input);
  if (hasNewRows && carrying?.editor === editor && carrying.site)
    updatePage({ carrying: { ...carrying, site: dropSiteOf(editor.model, carrying.site.to) } });
  else markRows(editor);
}
