import 'espalier/styles.css';
import { createRoot } from 'react-dom/client';
import { App } from './app';
import { LazyTree } from './lazy-tree';

createRoot(document.getElementById('root')!).render(
  <>
    <App />
    <LazyTree />
  </>,
);
