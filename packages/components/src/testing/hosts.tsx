import { render, within } from '@testing-library/react';
import { useTreeState } from 'espalier';
import { useEffect, useState, type ComponentType, type ReactNode } from 'react';
import { onTestFinished } from 'vitest';
import { produce } from './trees.tsx';

/** A dialog that hears Escape as Radix's does: on the document, on the way down, unless it is handled. */
export function Dialog({ children }: { children?: ReactNode }) {
  const [isOpen, setIsOpen] = useState(true);
  useEffect(() => {
    const close = (event: KeyboardEvent) =>
      event.key === 'Escape' && !event.defaultPrevented && setIsOpen(false);
    document.addEventListener('keydown', close, true);
    return () => document.removeEventListener('keydown', close, true);
  }, []);
  return isOpen ? (
    <div role="dialog" aria-label="Host">
      {children}
    </div>
  ) : null;
}

/** A view of the sample tree, all open and with checkboxes. */
export function Sample({
  View,
  options,
  ...props
}: {
  View: unknown;
  options?: object;
  [prop: string]: unknown;
}) {
  const state = useTreeState({
    data: produce,
    selectionMode: 'checkbox',
    defaultExpanded: 'all',
    ...options,
  });
  const Component = View as ComponentType<Record<string, unknown>>;
  return <Component state={state} label="Produce" {...props} />;
}

/** Renders into a closed shadow root that has the page's styles, and gives the queries for it. */
export function renderInShadow(ui: ReactNode) {
  const host = document.body.appendChild(document.createElement('div'));
  const root = host.attachShadow({ mode: 'closed' });
  for (const style of document.querySelectorAll('style')) root.append(style.cloneNode(true));
  const container = root.appendChild(document.createElement('div'));
  const { unmount } = render(ui, { container });
  onTestFinished(() => {
    unmount();
    host.remove();
  });
  return { root, ...within(container) };
}
