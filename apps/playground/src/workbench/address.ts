import { FIRST_EXAMPLES, type Draft } from './examples.ts';

/** The draft that the page's address holds, or the first example. */
export function draftInAddress(): Draft {
  const parameters = new URLSearchParams(location.search);
  const dataset = parameters.get('data') === 'earthquakes' ? 'earthquakes' : 'cities';
  return { dataset, text: parameters.get('q') ?? FIRST_EXAMPLES[dataset].text };
}

/** Servers refuse long addresses, so a long draft is left out. */
const LONGEST_QUERY = 6000;

/** Keeps a draft in the address, for a reload or a link. */
export function writeAddress({ dataset, text }: Draft): void {
  const parameters = new URLSearchParams({ tab: 'workbench', data: dataset, q: text });
  if (String(parameters).length > LONGEST_QUERY) parameters.delete('q');
  history.replaceState(null, '', `?${parameters}`);
}
