import type { AnchorHTMLAttributes } from 'react';

/** Stands in for a router's link, which takes a plain click and leaves the others to the browser. */
export function Link(props: AnchorHTMLAttributes<HTMLAnchorElement>) {
  return (
    <a
      {...props}
      onClick={(event) => event.ctrlKey || event.metaKey || event.shiftKey || event.preventDefault()}
    />
  );
}
