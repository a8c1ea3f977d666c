// TanStack Router reads a parameter that occurs once as JSON, and writes all parameters anew in each navigation of the
// app. So `brand=A&brand=B` comes back as `brand=["A","B"]`, and `q="green tea"` without its quotes.

const NOT_JSON = Symbol();

function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return NOT_JSON;
  }
}

/** Whether the router would take this text for JSON and hand the app something else, unless it is put in quotes. */
function needsQuotes(text: string): boolean {
  const value = parse(text);
  if (value === NOT_JSON || typeof value === 'boolean') return false;
  return typeof value !== 'number' || String(value) !== text;
}

/** The values that the router means by one parameter. */
function valuesIn(text: string): string[] {
  const value = parse(text);
  if (typeof value === 'string' && needsQuotes(value)) return [value];
  if (!Array.isArray(value) || value.length === 0) return [text];
  return value.map((item) => (typeof item === 'string' ? item : JSON.stringify(item)));
}

/** The `name=value` pairs of each name, as they are spelled. */
function pairsByName(search: string): Map<string, string[]> {
  const groups = new Map<string, string[]>();
  for (const pair of search.replace(/^\?/, '').split('&')) {
    const [name] = new URLSearchParams(pair).keys();
    if (name !== undefined) groups.set(name, [...(groups.get(name) ?? []), pair]);
  }
  return groups;
}

/** Replaces the value of a parameter that occurs once. Whatever stays the same keeps its spelling. */
function convert(name: string, pairs: string[], toValues: (text: string) => string[]): string[] {
  if (pairs.length !== 1) return pairs;
  const text = new URLSearchParams(pairs[0]).get(name)!;
  const values = toValues(text);
  if (values[0] === text) return pairs;
  return values.map((value) => String(new URLSearchParams([[name, value]])));
}

const toSearch = (pairs: string[]): string => (pairs.length > 0 ? `?${pairs.join('&')}` : '');

/** Turns a query string that the router may have written into the format of listing links. */
export function fromRouterSearch(search: string): string {
  return toSearch([...pairsByName(search)].flatMap(([name, pairs]) => convert(name, pairs, valuesIn)));
}

/** The reverse. A parameter that is as in `current` stays so, since `tags=["a"]` and `tags=a` differ for the app. */
export function toRouterSearch(search: string, current: string): string {
  const currentPairs = pairsByName(current);
  const quoted = (text: string): string[] => [needsQuotes(text) ? JSON.stringify(text) : text];
  return toSearch(
    [...pairsByName(search)].flatMap(([name, pairs]) => {
      const before = currentPairs.get(name) ?? [];
      const isUnchanged = convert(name, before, valuesIn).join('&') === pairs.join('&');
      return isUnchanged ? before : convert(name, pairs, quoted);
    }),
  );
}
