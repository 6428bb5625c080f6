import { EspalierProvider } from 'espalier';
import 'espalier/styles.css';
import type { ReactNode } from 'react';
import { Hydrated } from './hydrated';

export const metadata = { icons: 'data:,' };

// A server component: the provider must be usable from here.
export default function Layout({ children }: { children: ReactNode }) {
  return (
    <html lang="en">
      <body>
        <EspalierProvider>{children}</EspalierProvider>
        <Hydrated />
      </body>
    </html>
  );
}
