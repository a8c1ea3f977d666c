// Stands in for `$app/state` and `$app/navigation`, as they are while the server renders the page at `/`.

export const page = { url: new URL('http://localhost/'), shallow: null, state: {} };
export const navigating = { to: null };
