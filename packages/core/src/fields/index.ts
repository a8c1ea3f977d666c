export { defineFields } from './define-fields.ts';
export type { DeclaredFields, DeclaredRow } from '../types/declared.ts';
export type { FieldDefinition, FieldType } from './types.ts';
