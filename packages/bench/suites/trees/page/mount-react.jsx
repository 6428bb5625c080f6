import { createRef } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';

/** Renders `View`. The handle is what the view puts in `ref`, with new props as the default way to change it. */
export function mountReact(host, View, props) {
  const root = createRoot(host);
  const ref = createRef();
  const render = (more) => flushSync(() => root.render(<View ref={ref} {...props} {...more} />));
  render();
  return {
    filter: (filter) => render({ filter }),
    setData: (data) => render({ data }),
    unmount: () => root.unmount(),
    ...ref.current,
  };
}
