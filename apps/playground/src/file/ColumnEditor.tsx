import type { ReactNode } from 'react';
import { Menu } from './Menu.tsx';
import type { Column, ColumnRole, ColumnType, Format } from './read/index.ts';

const TYPES = { text: 'Text', number: 'Number', date: 'Date', boolean: 'Yes or no', list: 'List' };
const ROLES = { none: 'Show only', search: 'Search', facet: 'Facet' };
const FORMATS: Partial<Record<ColumnType, Partial<Record<Format, string>>>> = {
  number: { 'decimal-point': 'Written 1,234.5', 'decimal-comma': 'Written 1.234,5' },
  date: { 'day-first': 'Day first', 'month-first': 'Month first' },
};

const hasRange = (type: ColumnType) => type === 'number' || type === 'date';

/** A format and a question belong to the old type, so they are left behind. */
function retyped({ name, role }: Column, type: ColumnType): Column {
  return {
    name,
    type,
    role: role === 'range' && !hasRange(type) ? 'none' : role,
  };
}

interface ColumnEditorProps {
  column: Column;
  onChange: (column: Column) => void;
}

/** The menus for one column's type, role and format. */
export function ColumnEditor({ column, onChange }: ColumnEditorProps): ReactNode {
  const { name, type, role, format } = column;
  return (
    <li>
      <strong title={name}>{name}</strong>
      <Menu<ColumnType>
        label={`Type of ${name}`}
        value={type}
        options={TYPES}
        onChange={(type) => onChange(retyped(column, type))}
      />
      <Menu<ColumnRole>
        label={`Role of ${name}`}
        value={role}
        options={hasRange(type) ? { ...ROLES, range: 'Range' } : ROLES}
        onChange={(role) => onChange({ ...column, role })}
      />
      {FORMATS[type] && (
        <Menu<Format | ''>
          label={`Format of ${name}`}
          value={format ?? ''}
          options={{ '': 'Detect the format', ...FORMATS[type] }}
          onChange={(format) => onChange({ ...column, format: format || undefined })}
        />
      )}
    </li>
  );
}
