import { element } from './element.ts';

/** A panel with a spinner. */
export function loadingNotice(title: string, message: string): HTMLElement {
  const text = [element('h2', {}, title), element('p', {}, message)];
  return element('div', { className: 'panel notice loading', role: 'status' }, ...text);
}

/** A panel that says what went wrong, with a button to try again. */
export function failureNotice(title: string, message: string, retry: () => void): HTMLElement {
  return element(
    'div',
    { className: 'panel notice', role: 'alert' },
    element('h2', { className: 'problem' }, title),
    element('p', {}, message),
    element('button', { type: 'button', onclick: retry }, 'Try again'),
  );
}

/** For a failed import, which a browser remembers until the page is loaded again. */
export function missingCodeNotice(name: string): HTMLElement {
  return failureNotice(`${name} did not load`, 'Check that the server is running.', () => location.reload());
}
