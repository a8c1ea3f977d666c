import { attempt } from '../../../base/attempt.ts';

/** The core is compiled without the DOM's types. */
interface Page {
  getElementById: (id: string) => { scrollIntoView?: () => void } | null;
}

/**
 * For a bridge whose router scrolls to the element that the hash names, even when it is told not to scroll. That element
 * ignores `scrollIntoView` until the navigation to `url` is over.
 */
export async function withoutHashScroll(url: string, navigate: () => Promise<void>): Promise<void> {
  const { document } = globalThis as { document?: Page };
  const hash = /#(.+)/.exec(url)?.[1];
  const target = hash && attempt(() => document?.getElementById(decodeURIComponent(hash)));
  if (!target) return navigate();

  // Scrolling back afterwards would miss a scrolling container, and undo what the person has scrolled meanwhile.
  target.scrollIntoView = () => {};
  try {
    await navigate();
  } finally {
    delete target.scrollIntoView;
  }
}
