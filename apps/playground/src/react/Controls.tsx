import type { ChangeEvent, ReactElement } from 'react';
import { BLANK_FORM, isBlank, type CityForm } from '../cities/form.ts';
import { KIND_NAMES } from '../cities/kinds.ts';
import type { Country } from '../cities/load.ts';

interface Props {
  form: CityForm;
  countries: readonly Country[];
  onChange: (form: CityForm) => void;
}

export function Controls({ form, countries, onChange }: Props): ReactElement {
  const bind = (field: keyof CityForm) => ({
    id: field,
    value: form[field],
    onChange: (event: ChangeEvent<HTMLInputElement | HTMLSelectElement>) =>
      onChange({ ...form, [field]: event.target.value }),
  });

  return (
    <form className="panel controls" role="search" autoComplete="off" onSubmit={(event) => event.preventDefault()}>
      <div className="control search">
        <label htmlFor="search">City name</label>
        <input type="search" placeholder="Try “san” or “ville”" spellCheck={false} {...bind('search')} />
      </div>
      <div className="control">
        <label htmlFor="country">Country</label>
        <select {...bind('country')}>
          <option value="">All countries</option>
          {countries.map(({ code, name }) => (
            <option key={code} value={code}>
              {name}
            </option>
          ))}
        </select>
      </div>
      <div className="control">
        <label htmlFor="kind">Kind</label>
        <select {...bind('kind')}>
          <option value="">All kinds</option>
          {Object.entries(KIND_NAMES).map(([kind, name]) => (
            <option key={kind} value={kind}>
              {name}
            </option>
          ))}
        </select>
      </div>
      <div className="control">
        <label htmlFor="minPopulation">Minimum population</label>
        <input type="number" inputMode="numeric" min={0} placeholder="Any" {...bind('minPopulation')} />
      </div>
      <button type="button" className="button" aria-disabled={isBlank(form)} onClick={() => onChange(BLANK_FORM)}>
        Clear filters
      </button>
    </form>
  );
}
