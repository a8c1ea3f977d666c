import { element } from '../shell/element.ts';

export type Token = [text: string, className?: string | null];

/** A highlighted file. Its tokens join to its text. */
export interface SourceFile {
  name: string;
  tokens: Token[];
}

/** The panel that shows a component's source. */
export function sourcePanel({ name, tokens }: SourceFile): HTMLElement {
  const code = tokens.map(([text, className]) => (className ? element('span', { className }, text) : text));
  return element(
    'section',
    { className: 'panel source', ariaLabel: 'Source' },
    element('header', {}, element('h2', {}, name), element('p', {}, 'The code that runs this list')),
    // Focusable, so that the keyboard can scroll it.
    element('pre', { tabIndex: 0, role: 'group', ariaLabel: name }, element('code', {}, ...code)),
  );
}

/** Scrolls a panel that is in the page to the call of the hook, which in Angular follows a long template. */
export function revealHook(panel: HTMLElement): void {
  const code = panel.querySelector('pre')!;
  const calls = code.querySelectorAll<HTMLElement>('.token-function');
  const hook = [...calls].find((call) => call.textContent.endsWith('Listing'));
  if (hook && hook.offsetTop > code.clientHeight) code.scrollTop = hook.offsetTop - code.clientHeight / 4;
}
