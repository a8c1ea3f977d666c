export { defineFields } from './define-fields.ts';
