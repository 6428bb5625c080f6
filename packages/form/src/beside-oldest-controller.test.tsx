import { vi } from 'vitest';
import { testBesideController } from './testing/beside-controller.tsx';

vi.mock('react-hook-form', () => import('react-hook-form-oldest'));

testBesideController();
