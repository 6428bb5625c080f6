/**
 * A small spinner and its label, for one row or one line of text. It has no role, so that it can sit
 * inside a tree item, and it is apart from ProgressBar, so that a tree does not carry the rest.
 */
export function BusyIndicator({ label }: { label: string }) {
  return (
    <span data-part="busy">
      <span data-part="spinner" aria-hidden="true" />
      <span data-part="busy-label">{label}</span>
    </span>
  );
}
