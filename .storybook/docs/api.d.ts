/** What scripts/stories/api-tables.mjs reads from the types. */
declare module 'virtual:espalier-api' {
  export interface Field {
    name: string;
    type: string;
    isRequired: boolean;
    description: string;
    defaultValue?: string;
    control?: { type: 'select' | 'text' | 'number' | 'boolean'; options?: string[] };
  }
  export interface Export {
    entry: string;
    kind: 'component' | 'hook' | 'type';
    parameters?: string[];
    description: string;
    tables: { title: string; fields: Field[] }[];
  }
  const api: Record<string, Export | undefined>;
  export default api;
}
