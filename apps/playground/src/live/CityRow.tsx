import { highlight } from '@cribble/core/search';
import { useState, type ReactNode } from 'react';
import { format } from '../cities/format.ts';
import type { LiveCity } from './feed.ts';

/** A row with an arrow for its last change. It also lights up if it changes while it is shown. */
export function CityRow({ city, search }: { city: LiveCity; search: string }): ReactNode {
  const [firstShown] = useState(city);
  return (
    <tr>
      <td>
        {highlight(city.name, search).map(({ text, match }, at) => (match ? <mark key={at}>{text}</mark> : text))}
      </td>
      <td>{city.country}</td>
      <td>{city.kind}</td>
      {/* A new key makes a new cell, which starts the animation again. */}
      <td key={city.population} className={city === firstShown ? undefined : 'changed'} data-trend={city.trend}>
        {format(city.population)}
      </td>
    </tr>
  );
}
