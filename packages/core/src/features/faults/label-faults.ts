import type { Model } from '../../model/model.ts';
import { isElement, showId } from '../../tree/entry.ts';
import { sampleNodes } from './sample-nodes.ts';

/** Fields that look meant as the label, once case and punctuation are gone: `Name`, `display_name`, `nodeTitle`. */
const LIKE_A_LABEL = /^(display|full|node|item|file|category|menu)?(label|name|title|text|caption)$/;

type Fields = Record<string, unknown>;

/** The field that holds a node's name, if the node shows its id for lack of a `label`. */
function findUnreadName({ settings }: Model, node: Fields): string | undefined {
  const id = String(settings.getId(node));
  if (node.label != null || settings.getLabel(node) !== id) return undefined;
  return Object.keys(node).find((field) => {
    if (!LIKE_A_LABEL.test(field.toLowerCase().replace(/[^a-z]/g, ''))) return false;
    const text = node[field];
    return typeof text === 'string' && text.trim() !== '' && text !== id;
  });
}

/** Says so if a `label` is a React element, which has no text to show or search. */
export function findElementLabel({ index, options }: Model): string | undefined {
  const [first] = index.childrenOf(null) as Fields[];
  if (options.getLabel || !isElement(first?.label)) return undefined;
  return 'A `label` is an element. Pass `getLabel` for its text, and `renderLabel` to show it.';
}

/** Says so if ids show as labels although the nodes have a name. Data with nothing but ids is no fault. */
export function findMissingLabel(model: Model): string | undefined {
  const { options, columns } = model;
  const hasOwnGetLabel = options.getLabel && options.getLabel !== options.grouping?.defaultGetLabel;
  if (hasOwnGetLabel) return undefined;

  for (const node of sampleNodes(model.index)) {
    const field = findUnreadName(model, node);
    if (field === undefined || columns?.namesRow(node)) continue;
    const access = /^[a-z_]+$/i.test(field) ? `.${field}` : `[${showId(field)}]`;
    return `Nodes have ${showId(field)} but no \`label\`, so their ids show. Pass \`getLabel: (node) => node${access}\`.`;
  }
  return undefined;
}
