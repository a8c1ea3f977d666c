/** Runs in the page: names each framework whose runtime has left its own marks on the list's elements. */
export function renderedBy(): string[] {
  const host = document.querySelector('#app');
  const button = host?.querySelector('.pager button');
  if (!host || !button) return [];
  const has = (element: Element, mark: RegExp) => Reflect.ownKeys(element).some((key) => mark.test(String(key)));

  const found = {
    React: has(button, /^__reactFiber\$/),
    Preact: has(host, /^__k$/),
    Vue: has(host, /^__vue_app__$/),
    Svelte: '__svelte' in window && has(button, /^Symbol\(events\)$/),
    Solid: has(button, /\$\$click$/),
    // Zone.js and development mode would each add a global. The security policy rules out a compiler in the page.
    Angular: host.hasAttribute('ng-version') && has(button, /^__ngContext__$/) && !('Zone' in window || 'ng' in window),
  };
  return Object.entries(found).flatMap(([name, isFound]) => (isFound ? [name] : []));
}
