function Icon({ path }: { path: string }) {
  return (
    <svg
      aria-hidden="true"
      width="14"
      height="14"
      viewBox="0 0 16 16"
      fill="none"
      stroke="currentColor"
      strokeWidth="1.7"
      strokeLinecap="round"
      strokeLinejoin="round"
    >
      <path d={path} />
    </svg>
  );
}

export const ArrowIcon = () => <Icon path="M8 13V3M4 7l4-4 4 4" />;
export const ColumnsIcon = () => <Icon path="M2 3h12v10H2zM6 3v10M10 3v10" />;
export const NextIcon = () => <Icon path="m6 3.5 4.5 4.5L6 12.5" />;
export const LastIcon = () => <Icon path="m4 3.5 4.5 4.5L4 12.5M12 3.5v9" />;
