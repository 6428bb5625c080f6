import { useInsertionEffect, useMemo, useRef } from 'react';
import { sameRules, type Model } from '../../../core/src/interface/model.ts';
import { paginate } from '../../../core/src/interface/tables.ts';
import { useLayoutEffect } from '../state/use-layout-effect.ts';
import type { ViewController } from '../view/controller.ts';
import { useControlled } from './use-controlled.ts';

/** Pages in place of scrolling. */
export interface PaginationOptions {
  /** Shows one page of rows at a time. */
  paginate?: boolean | undefined;
  /**
   * The rows on a page, not counting the bars and footers of open groups.
   * @default 25
   */
  pageSize?: number | undefined;
  /** The page, counted from 1, if the app controls it. */
  page?: number | undefined;
  /**
   * The page at first.
   * @default 1
   */
  defaultPage?: number | undefined;
  /** Called with the new page. */
  onPageChange?: ((page: number) => void) | undefined;
}

/** Where a table's pages stand. */
export interface TablePages {
  /** The page that shows, counted from 1. */
  page: number;
  /** The number of pages. */
  count: number;
  /** The rows on a full page. */
  pageSize: number;
  /** The rows on all pages. A closed or empty group counts as one. */
  total: number;
  /** Turns to a page. */
  setPage(this: void, page: number): void;
}

/** Cuts the rows into pages. Call it before the view's hook, which takes its `indexes`. */
export function usePagination(model: Model, options: PaginationOptions) {
  const { paginate: isOn, pageSize = 25, onPageChange } = options;
  if (!Number.isInteger(pageSize) || pageSize < 1) {
    throw new TypeError(`Espalier: \`pageSize\` must be a whole number above 0, not ${pageSize}.`);
  }
  const { value, set: setPage } = useControlled(options.page, options.defaultPage ?? 1, (next) =>
    onPageChange?.(next),
  );
  const { rows } = model;
  const pages = useMemo(() => (isOn ? paginate(rows, pageSize) : undefined), [isOn, rows, pageSize]);
  const page = Math.max(1, Math.min(Math.floor(value) || 1, pages?.count ?? 1));
  const indexes = useMemo(() => pages?.indexesOf(page), [pages, page]);

  const viewRef = useRef<ViewController>(undefined);
  const shown = useRef({ model, page });
  useLayoutEffect(() => {
    const view = viewRef.current;
    const before = shown.current;
    shown.current = { model, page };
    if (!indexes) return;
    if (page !== before.page) view?.scroller.viewport?.scrollTo?.({ top: 0 });

    const isNewSort = typeof model.sort !== 'function' && !sameRules(model.sort, before.model.sort);
    const isNewFilter = model.filter?.key !== before.model.filter?.key;
    if (isNewSort || isNewFilter) return setPage(1);
    // Closing a group from a later page leaves its bar on an earlier one, and the user goes with it.
    if (!view?.hasFocus || rows === before.model.rows) return;
    const active = view.activeIndexIn(model);
    if (active >= 0 && !indexes.includes(active)) view.focus(rows.at(active)?.entry?.id);
  });

  return { pages, page, pageSize, indexes, setPage, viewRef };
}

type Pagination = ReturnType<typeof usePagination>;

/** Lets a view turn to the page of a row that it is asked to focus or show. */
export function usePageTurning(view: ViewController, { pages, indexes, setPage, viewRef }: Pagination): void {
  function turnTo(index: number): void {
    if (pages && !indexes?.includes(index)) setPage(pages.pageOf(index));
  }

  useInsertionEffect(() => {
    viewRef.current = view;
    view.setPager(pages && turnTo);
  });
}
