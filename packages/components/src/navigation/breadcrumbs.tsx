import {
  forwardRef,
  useImperativeHandle,
  type CSSProperties,
  type ForwardedRef,
  type ReactElement,
  type ReactNode,
  type RefAttributes,
} from 'react';
import { navigationMessages } from '../../../core/src/interface/messages.ts';
import type { BaseTreeState, TreeState } from '../../../core/src/interface/store.ts';
import type { Id } from '../../../core/src/interface/tree.ts';
import { useBreadcrumbs, type Crumb, type KeyedCrumb } from '../../../hooks/src/interface/navigation.ts';
import { useLocale } from '../../../hooks/src/interface/view.ts';
import { ChevronIcon } from '../row/icons.tsx';
import type { RowContentProps } from '../row/row-content.ts';
import { FoldedCrumbs } from './folded-crumbs.tsx';

/** The props of {@link Breadcrumbs}. */
export interface BreadcrumbsProps<TNode = unknown, TId extends Id = Id> extends Pick<
  RowContentProps,
  'linkComponent'
> {
  /** Shows the way to this tree's current node. */
  state?: TreeState<TNode, TId> | undefined;
  /** A path of your own. Beside `state`, these come first. */
  items?: readonly Crumb[] | undefined;
  /**
   * The name of the landmark.
   * @default 'Breadcrumbs'
   */
  label?: string | undefined;
  /**
   * Stands between two crumbs, and is not read out.
   * @default a chevron
   */
  separator?: ReactNode;
  /**
   * The crumbs that stay in view when a path is folded: the first, and the last ones.
   * @default 4
   */
  maxItems?: number | undefined;
  /** Replaces the text of a node's crumb. Return `undefined` for the default. */
  renderLabel?: ((node: NoInfer<TNode>) => ReactNode) | undefined;
  id?: string | undefined;
  className?: string | undefined;
  style?: CSSProperties | undefined;
}

function BreadcrumbsWithRef(props: BreadcrumbsProps, ref: ForwardedRef<HTMLElement>) {
  const { label, separator, renderLabel, linkComponent, id, className, style } = props;
  const { t, dir } = useLocale(navigationMessages);
  const { head, folded, tail, last, unfold, navRef, navProps } = useBreadcrumbs(props);
  useImperativeHandle(ref, () => navRef.current!, [navRef]);
  const Link = linkComponent ?? 'a';

  function renderCrumb(crumb: KeyedCrumb): ReactNode {
    const { node, icon, href, onClick } = crumb;
    const own = 'node' in crumb ? renderLabel?.(node) : undefined;
    const shared = {
      'data-part': 'crumb',
      children: (
        <>
          {icon && (
            <span data-part="icon" aria-hidden="true">
              {icon}
            </span>
          )}
          {own === undefined ? <bdi>{crumb.label}</bdi> : own}
        </>
      ),
    };
    if (crumb === last) return <span {...shared} aria-current="page" tabIndex={-1} />;
    if (href !== undefined) return <Link {...shared} href={href} onClick={onClick} />;
    return onClick ? <button {...shared} type="button" onClick={onClick} /> : <span {...shared} />;
  }

  const separatorMarkup = (
    <span data-part="separator" aria-hidden="true">
      {separator === undefined ? <ChevronIcon /> : separator}
    </span>
  );
  const renderItem = (crumb: KeyedCrumb) => (
    <li key={crumb.key} data-part="item">
      {renderCrumb(crumb)}
      {crumb !== last && separatorMarkup}
    </li>
  );

  return (
    <nav
      {...navProps}
      ref={navRef}
      id={id}
      className={className}
      style={style}
      dir={dir}
      aria-label={label ?? t('breadcrumbs')}
      data-espalier="breadcrumbs"
      data-part="root"
    >
      <ol data-part="list" role="list">
        {/* One list, so that a crumb keeps its element as it passes from the tail to the head. */}
        {[
          ...head.map(renderItem),
          folded.length > 0 && (
            <li key="fold" data-part="item">
              <FoldedCrumbs crumbs={folded} linkComponent={linkComponent} onUnavailable={unfold} />
              {separatorMarkup}
            </li>
          ),
          ...tail.map(renderItem),
        ]}
      </ol>
    </nav>
  );
}

/**
 * The way to a tree's current node, or a path of your own. It never submits or validates a form.
 *
 * @example
 * ```tsx
 * <Breadcrumbs state={tree} items={[{ label: 'Home', href: '/' }]} />
 * ```
 */
export const Breadcrumbs = /* @__PURE__ */ forwardRef(BreadcrumbsWithRef) as <TNode, TId extends Id>(
  props: Omit<BreadcrumbsProps<TNode, TId>, 'state'> & {
    /** Shows the way to this tree's current node. */
    state?: BaseTreeState<TNode, TId> | undefined;
  } & RefAttributes<HTMLElement>,
) => ReactElement;
