/**
 * Whether a screen reader here would be Orca, the one of Linux desktops. It speaks neither `aria-checked` nor
 * `aria-selected` on a tree's rows, so they are put into words there, and only there: the others would say them twice.
 */
export const isOrcaPlatform = (): boolean => /X11;(?! CrOS)/.test(navigator.userAgent);
