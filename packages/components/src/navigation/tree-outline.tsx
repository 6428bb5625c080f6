import type { ReactElement, ReactNode } from 'react';
import { rowKey, type DataOptions, type IdOf } from '../../../core/src/interface/model.ts';
import type { BaseTreeState, TreeState } from '../../../core/src/interface/store.ts';
import type { Id } from '../../../core/src/interface/tree.ts';
import { readOutline, type OutlineItem, type Step } from '../../../hooks/src/interface/navigation.ts';
import { useTreeState } from '../../../hooks/src/interface/view.ts';

/**
 * Deeper levels come as one list. React renders on the server by recursion, and past about 300 nested
 * components it runs out of stack and leaves some out. This leaves room for templates and for the page around.
 */
const MAX_NESTING = 32;

/** One template, one for each level (the last serves all below it), or one for each node type. */
export type OutlineTemplate<TRender> =
  TRender | readonly [TRender, ...TRender[]] | Readonly<{ default: TRender; [type: string]: TRender }>;

interface Templates<TNode, TId extends Id> {
  /** Renders a node. */
  renderItem: OutlineTemplate<(node: TNode, item: OutlineItem<TId>) => ReactNode>;
  /**
   * Wraps a list of siblings. By type, it goes by their parent's.
   * @default no wrapper
   */
  renderList?:
    | OutlineTemplate<(items: ReactNode, list: { level: number; parent: TNode | null }) => ReactNode>
    | undefined;
}

type Plain<TNode, TId extends Id> = Pick<
  DataOptions<TNode, TId>,
  'getId' | 'getLabel' | 'getChildren' | 'getType'
> & {
  /** The roots, in place of a `state`. */
  data: readonly TNode[];
  state?: undefined;
};

/** The props of {@link TreeOutline}: the templates, and either a `state` or plain `data`. */
export type TreeOutlineProps<TNode = unknown, TId extends Id = IdOf<TNode>> = Templates<
  NoInfer<TNode>,
  NoInfer<TId>
> &
  (Plain<TNode, TId> | { state: TreeState<TNode, TId>; data?: undefined });

interface Context extends Templates<unknown, Id> {
  outline: ReturnType<typeof readOutline>;
}

function choose<TRender extends (...args: never[]) => ReactNode>(
  template: OutlineTemplate<TRender>,
  level: number,
  type: string | undefined,
): TRender {
  if (typeof template === 'function') return template;
  const table = template as Record<string, TRender | undefined>;
  let key: string | number = 'default';
  if (Array.isArray(template)) key = Math.min(level, template.length) - 1;
  // A type is the user's text, and may be "constructor".
  else if (type !== undefined && Object.hasOwn(table, type)) key = type;
  const render = table[key];
  if (render) return render;
  throw new TypeError(
    `Espalier: TreeOutline has no template for level ${level} or type "${type}". Add one, or a \`default\`.`,
  );
}

function List({ context, above, steps }: { context: Context; above?: Step; steps: Step[] }): ReactNode {
  const { outline, renderList } = context;
  const level = (above?.entry.level ?? 0) + 1;
  const items = (level < MAX_NESTING ? steps : outline.withDescendants(steps)).map((step) => (
    <Item key={rowKey(step.entry.id)} context={context} step={step} />
  ));
  if (!renderList) return items;
  const parent = above ? above.entry.node : null;
  return choose(renderList, level, above && outline.typeOf(above))(items, { level, parent });
}

function Item({ context, step }: { context: Context; step: Step }): ReactNode {
  const { outline, renderItem } = context;
  const steps = step.entry.level < MAX_NESTING ? outline.stepsBelow(step) : [];
  const item = outline.itemOf(
    step,
    steps.length ? <List context={context} above={step} steps={steps} /> : null,
  );
  return choose(renderItem, item.level, item.type)(step.entry.node, item);
}

function OfState({ state, renderItem, renderList }: Templates<unknown, Id> & { state: TreeState }) {
  const outline = readOutline(state);
  const steps = outline.stepsBelow();
  return steps.length ? <List context={{ outline, renderItem, renderList }} steps={steps} /> : null;
}

function OfData({
  renderItem,
  renderList,
  state: _,
  ...options
}: Templates<unknown, Id> & Plain<unknown, Id>) {
  const state = useTreeState({ ...options, defaultExpanded: 'all' });
  return <OfState state={state} renderItem={renderItem} renderList={renderList} />;
}

/**
 * Recursion with no markup of its own, for nested lists, site maps and print.
 *
 * @example
 * ```tsx
 * <TreeOutline
 *   data={pages}
 *   renderList={(items) => <ul>{items}</ul>}
 *   renderItem={(page, { children }) => <li>{page.label}{children}</li>}
 * />
 * ```
 */
export function TreeOutline<TNode, TId extends Id = IdOf<TNode>>(
  given: Templates<NoInfer<TNode>, NoInfer<TId>> &
    (
      | Plain<TNode, TId>
      | {
          /** From `useTreeState`. The outline follows its filter and its sort. */
          state: BaseTreeState<TNode, TId>;
          data?: undefined;
        }
    ),
): ReactElement {
  const props = given as unknown as TreeOutlineProps;
  return props.state ? <OfState {...props} state={props.state} /> : <OfData {...props} />;
}
