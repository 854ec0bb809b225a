export type { Draft, SchemaForm, SchemaFormOptions } from './SchemaForm.types';
export { useSchemaForm } from './useSchemaForm';
