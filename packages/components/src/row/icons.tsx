export function Icon({ path, size = 16 }: { path: string; size?: number }) {
  return (
    <svg
      aria-hidden="true"
      width={size}
      height={size}
      viewBox="0 0 16 16"
      fill="none"
      stroke="currentColor"
      data-icon=""
    >
      <path d={path} />
    </svg>
  );
}

/** Made once, since every branch has one. */
export const CHEVRON = /* @__PURE__ */ Icon({ path: 'm6.25 4 4 4-4 4' });
export const ChevronIcon = () => CHEVRON;
export const CrossIcon = () => <Icon path="m4.5 4.5 7 7m0-7-7 7" />;
export const SearchIcon = () => <Icon path="m10.5 10.5 3 3M11.5 7a4.5 4.5 0 1 1-9 0 4.5 4.5 0 0 1 9 0" />;
