export interface Tab {
  /** Its name in the address: `?tab=<id>`. */
  id: string;
  /** The text of its link. */
  name: string;
  title: string;
  lead: string;
  /** `mount` fills an empty element. Each tab is a page load of its own, so nothing is ever unmounted. */
  load: () => Promise<{ mount: (element: HTMLElement) => void | Promise<void> }>;
}

/** In the order of their links, which show when there are several. The first is the default. */
export const TABS: readonly [Tab, ...Tab[]] = [
  {
    id: 'cities',
    name: 'Six frameworks',
    title: 'A whole list page from one hook',
    lead: 'Search, facets, sorting and a link to share, over 135,233 cities in your browser.',
    load: () => import('../cities/tab.ts'),
  },
  {
    id: 'workbench',
    name: 'Workbench',
    title: 'Write an expression, and see why it matches',
    lead: 'JSON or a text query: its matches, the share of each condition, and the same question in SQL.',
    load: () => import('../workbench/tab.tsx'),
  },
  {
    id: 'file',
    name: 'Your file',
    title: 'Your own data as a list page',
    lead: 'Search, facets and ranges are proposed from your file. It never leaves your browser.',
    load: () => import('../file/tab.tsx'),
  },
  {
    id: 'million',
    name: 'A million rows',
    title: 'A million rows, and typing stays smooth',
    lead: 'A worker makes 1,081,864 rows from the cities, each with a made-up population for eight years, and sends one page at a time.',
    load: () => import('../million/tab.tsx'),
  },
  {
    id: 'live',
    name: 'Live list',
    title: 'A list that follows its changes',
    lead: 'It starts with the 100,000 largest cities. The changes are made up: populations move, and cities come and go, ten batches a second.',
    load: () => import('../live/tab.tsx'),
  },
];
