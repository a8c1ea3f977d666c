import type { Framework } from './examples.ts';

/** Text that every component shows: the name of its one row, or its children. */
export const sampleText = 'Sample';

export const sampleRows = [
  { id: 1, name: sampleText, age: 36, brand: 'Acme', price: 5, inStock: true, country: 'JP', population: 9_000_000 },
];
const props = { cities: sampleRows, products: sampleRows, users: sampleRows, search: '', locale: 'de' };

/** Renders a component to HTML, as a server would. Angular's need its ahead-of-time compiler for their inputs. */
export const renderers: Partial<Record<Framework, (component: never) => Promise<string>>> = {
  async react(component) {
    const [{ createElement }, { renderToString }] = await Promise.all([import('react'), import('react-dom/server')]);
    return renderToString(createElement(component, props, sampleText));
  },
  async preact(component) {
    const [{ h }, { renderToString }] = await Promise.all([import('preact'), import('preact-render-to-string')]);
    return renderToString(h(component, props, sampleText));
  },
  async solid(component) {
    const { createComponent, renderToString } = await import('@solidjs/web');
    return renderToString(() => createComponent(component, { ...props, children: sampleText }));
  },
  async svelte(component) {
    const [{ createRawSnippet }, { render }] = await Promise.all([import('svelte'), import('svelte/server')]);
    const children = createRawSnippet(() => ({ render: () => `<p>${sampleText}</p>` }));
    return render(component as import('svelte').Component<object>, { props: { ...props, children } }).body;
  },
  async vue(component: import('vue').ComponentOptions) {
    const [{ h }, { renderToString }] = await Promise.all([import('vue'), import('vue/server-renderer')]);
    // Vue warns of a prop that a component does not declare.
    const declared = Object.entries(props).filter(([name]) => name in (component.props as object));
    return renderToString(h(component, Object.fromEntries(declared), () => sampleText));
  },
};
