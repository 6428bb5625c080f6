import { fireEvent, render, screen } from '@testing-library/react';
import { Tree } from 'espalier';
import { useTreeState } from 'espalier/lite';
import { Component } from 'react';
import { expect, test } from 'vitest';
import { produce, row } from '../testing/trees.tsx';

function Lite(props) {
  return <Tree state={useTreeState({ data: produce, features: [] })} label="Produce" {...props} />;
}

class Boundary extends Component {
  state = { message: undefined };
  static getDerivedStateFromError = ({ message }) => ({ message });
  render = () => this.state.message ?? this.props.children;
}

test("a menu of the app's own items needs no editing feature", async () => {
  render(<Lite getMenuItems={() => [{ label: 'Share' }]} />);
  fireEvent.contextMenu(row('Fruit'));
  expect(await screen.findByRole('menuitem')).toHaveTextContent('Share');
});

test('`renamable` without the feature fails at once, and names it', async () => {
  render(<Lite renamable />, { wrapper: Boundary, onCaughtError: () => undefined });
  expect(await screen.findByText(/editingFeature/)).toBeVisible();
});
