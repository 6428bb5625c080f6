import { screen, within } from '@testing-library/react';
import { useTreeState, Tree, type TreeOptions, type TreeProps, type SelectionMode } from '../../index.ts';
import { produce } from '../../testing/trees.tsx';

export interface Item {
  id: string | number;
  label: string;
  type?: string;
  disabled?: boolean;
  hasChildren?: boolean;
  children?: Item[];
}

type Props = TreeOptions<Item, Item['id'], SelectionMode, 'leaves'> & {
  view?: Partial<TreeProps<Item, Item['id']>>;
  onRender?: () => void;
};

/** The sample tree, all open and draggable, unless told otherwise. */
export function Editable({ view, onRender, ...options }: Partial<Props>) {
  const state = useTreeState<Item, Item['id'], SelectionMode>({
    data: produce,
    defaultExpanded: 'all',
    drag: {},
    ...options,
  });
  onRender?.();
  return <Tree state={state} label="Produce" {...view} />;
}

export const leaves = (...labels: string[]): Item[] => labels.map((label) => ({ id: label, label }));

export const PRODUCE = 'Fruit, -apple, -pear, Veg, -leek';

/** A tree's rows, each with a dash for each level down. */
export function outline(name = 'Produce'): string {
  return within(screen.getByRole('tree', { name }))
    .queryAllByRole('treeitem')
    .map((row) => '-'.repeat(Number(row.getAttribute('aria-level')) - 1) + row.getAttribute('aria-label'))
    .join(', ');
}

/** The marker as "edge label level", or `undefined` if none shows. */
export function marker(): string | undefined {
  const element = document.querySelector<HTMLElement>('[data-drop]');
  const { drop, dropLevel } = element?.dataset ?? {};
  return element
    ? [drop, element.getAttribute('aria-label'), dropLevel].filter(Boolean).join(' ')
    : undefined;
}

/** What the trees' live regions hold. */
export function spoken(): string {
  return [...document.querySelectorAll('[aria-live="assertive"]')]
    .map((it) => it.textContent)
    .join(' ')
    .trim();
}
