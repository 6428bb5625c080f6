export const HEIGHT = 600;

/** Reads and operates a mounted tree through its DOM alone, with the selectors of its adapter. */
export function createScreen(host, dom) {
  const root = () => dom.root?.(host) ?? host;

  /** The rows in view, top first. */
  function rows() {
    const { top, bottom } = host.getBoundingClientRect();
    return [...root().querySelectorAll(dom.row)]
      .map((element) => ({ element, box: element.getBoundingClientRect() }))
      .filter(({ box }) => box.height > 1 && box.bottom > top + 1 && box.top < bottom + 1)
      .sort((a, b) => a.box.top - b.box.top)
      .map((row) => ({ ...row, label: dom.label(row.element) }));
  }

  const rowOf = (node) => rows().find(({ label }) => label === node.label);
  const scroller = () => root().querySelector(dom.scroller);

  return {
    rowOf,
    scroller,

    /** Whether the top rows are these nodes, each passing `test`. */
    shows(nodes, test = () => true) {
      const shown = rows();
      return nodes.every(
        (node, index) => shown[index]?.label === node.label && test(shown[index].element, node),
      );
    },

    showsWhole(node) {
      const row = rowOf(node);
      return row !== undefined && row.box.bottom <= scroller().getBoundingClientRect().bottom + 1;
    },

    /** Whether any row's worth of the viewport is empty. */
    hasGap(rowHeight) {
      const { top, bottom } = scroller().getBoundingClientRect();
      let covered = top;
      for (const { box } of rows()) if (box.top - covered < rowHeight / 2) covered = box.bottom;
      return bottom - covered >= rowHeight / 2;
    },

    /** Finds the part now and returns the click, so that the search is not timed. */
    clicker(node, part) {
      const { element } = rowOf(node);
      const target = dom[part] ? element.querySelector(dom[part]) : element;
      return () => target.click();
    },

    press(key) {
      const target = root().activeElement ?? document.activeElement;
      target.dispatchEvent(
        new KeyboardEvent('keydown', { key, code: key, bubbles: true, cancelable: true, composed: true }),
      );
    },
  };
}
