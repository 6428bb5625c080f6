import { vi } from 'vitest';
import { testBesideController } from './testing/beside-controller.tsx';
import { testCellFields } from './testing/cell-fields.tsx';

vi.mock('react-hook-form', () => import('react-hook-form-oldest'));

testBesideController();
testCellFields();
