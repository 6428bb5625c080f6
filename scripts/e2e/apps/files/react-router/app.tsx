import { createBrowserRouter, Link, Outlet } from 'react-router';
import { RouterProvider } from 'react-router/dom';
import { Browse } from './browse';
import { action, Company } from './company';

const router = createBrowserRouter([
  {
    element: (
      <main style={{ maxWidth: 480 }}>
        <nav>
          <Link to="/browse">Browse</Link>
        </nav>
        <Outlet />
      </main>
    ),
    children: [
      { index: true, Component: Company, action },
      { path: 'browse', Component: Browse },
    ],
  },
]);

export const App = () => <RouterProvider router={router} />;
