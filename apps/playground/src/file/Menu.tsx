import type { ReactNode } from 'react';

interface MenuProps<Value extends string> {
  label: string;
  value: Value;
  /** The text for each value. */
  options: Partial<Record<Value, string>>;
  onChange: (value: Value) => void;
}

export function Menu<Value extends string>({ label, value, options, onChange }: MenuProps<Value>): ReactNode {
  return (
    <select aria-label={label} value={value} onChange={(event) => onChange(event.currentTarget.value as Value)}>
      {Object.entries<string | undefined>(options).map(([option, text]) => (
        <option key={option} value={option}>
          {text}
        </option>
      ))}
    </select>
  );
}
