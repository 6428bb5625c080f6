import { useEffect, useRef } from 'react';

/** A scrolling log that follows its last line, unless the reader has scrolled up. */
export function ProgressLog({ label, lines }: { label: string; lines: readonly string[] }) {
  const ref = useRef<HTMLSpanElement>(null);
  const isFollowing = useRef(true);
  // One text node, so that a long log costs no more elements than a short one.
  const text = lines.join('\n');

  useEffect(() => {
    if (ref.current && isFollowing.current) ref.current.scrollTop = ref.current.scrollHeight;
  }, [text]);

  return (
    <span
      ref={ref}
      data-part="log"
      role="log"
      aria-label={label}
      // The status line does the announcing; every line of a log would drown it.
      aria-live="off"
      tabIndex={0}
      onScroll={({ currentTarget: { scrollHeight, scrollTop, clientHeight } }) => {
        isFollowing.current = scrollHeight - scrollTop - clientHeight < 4;
      }}
    >
      {text}
    </span>
  );
}
