import { screen } from '@testing-library/react';

export const row = (name: string) => screen.getByRole('row', { name });
export const heading = (name: string) => screen.getByRole('columnheader', { name });
export const box = (name: string) => screen.getByRole('checkbox', { name });
export const headings = () => screen.getAllByRole('columnheader').map((it) => it.dataset.column);

export const bodyRows = () => [
  ...document.querySelectorAll<HTMLElement>('[data-part="body"] > [role="row"]'),
];

/** What a row's cells show. For the row header, that is its label alone. */
export const textsOf = (within: Element) =>
  [...within.querySelectorAll(':scope > [aria-colindex]')].map(
    (cell) => (cell.querySelector('[data-part="label"]') ?? cell).textContent,
  );

export const names = () => bodyRows().map((it) => textsOf(it)[0]);
export const footerTexts = () => textsOf(document.querySelector('[data-part="footer-row"]')!);

/** Where the focus is: a row's name, or its name and a column. */
export function focused(): string {
  const element = document.activeElement as HTMLElement;
  const around = element.closest<HTMLElement>('[role="row"]');
  const name = around?.getAttribute('aria-label') ?? around?.dataset.kind ?? around?.dataset.part;
  return element === around
    ? `${name}`
    : `${name}:${element.getAttribute('aria-colindex') ?? element.localName}`;
}
