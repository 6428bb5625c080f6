/** A line drawing in the colour of the text, on a grid of 16 by 16. */
export function Icon({ path, size = 16 }: { path: string; size?: number }) {
  return (
    <svg
      aria-hidden="true"
      width={size}
      height={size}
      viewBox="0 0 16 16"
      fill="none"
      stroke="currentColor"
      strokeWidth="1.6"
      strokeLinecap="round"
      strokeLinejoin="round"
      data-icon=""
    >
      <path d={path} />
    </svg>
  );
}

export const ChevronIcon = () => <Icon path="m6.25 4 4 4-4 4" />;
export const CrossIcon = () => <Icon path="m4.5 4.5 7 7m0-7-7 7" />;
export const SearchIcon = () => <Icon path="m10.5 10.5 3 3M11.5 7a4.5 4.5 0 1 1-9 0 4.5 4.5 0 0 1 9 0" />;
