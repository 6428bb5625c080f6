export { EspalierProvider, type EspalierProviderProps } from './espalier-provider.tsx';
