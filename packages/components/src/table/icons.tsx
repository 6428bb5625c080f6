import { Icon } from '../row/icons.tsx';

export const ArrowIcon = () => <Icon size={14} path="M8 13V3M4 7l4-4 4 4" />;
export const ColumnsIcon = () => <Icon size={14} path="M2 3h12v10H2zM6 3v10M10 3v10" />;
export const NextIcon = () => <Icon size={14} path="m6 3.5 4.5 4.5L6 12.5" />;
export const LastIcon = () => <Icon size={14} path="m4 3.5 4.5 4.5L4 12.5M12 3.5v9" />;
