/**
 * Connects `syncUrl` to a router. A bridge only reports and navigates: the listing tells its own writes from other
 * navigations, merges the parameters and decides when to write.
 *
 * An address is text such as `/shop?brand=A#top`, in the form that the router navigates to. The object may be new in
 * every render. The listing looks at it after each render, when a signal that its functions read has changed, and when
 * `subscribe` says so.
 *
 * @example
 * const syncUrl: UrlBridge = {
 *   read: () => router.url,
 *   write: (url, { replace }) => router.navigate(url, { replace }),
 *   subscribe: (listener) => router.listen(listener),
 * };
 */
export interface UrlBridge {
  /**
   * The current address. It gives the first state, also on the server. `undefined` means that the address is not known
   * yet, or is that of another page while this one is still on screen: the listing then leaves it alone.
   */
  read(): string | undefined;
  /**
   * Navigates, without scrolling or moving the focus. `url` is the address from `read`, with other parameters for the
   * listing. There is one write at a time, and none while `pending` gives an address.
   *
   * If the router may be slow or may refuse, return a promise that settles when the navigation is over, however it
   * ends. If `read` then lacks the change, the list goes back. Without a promise, the listing waits for `read` to show
   * the change, or for `pending` to show it and end.
   */
  write(url: string, options: { replace: boolean }): unknown;
  /**
   * Calls `listener` whenever `read`, `pending` or `key` may give something new, and returns the function that stops
   * this. Not needed if such a change renders the component again, or changes a signal that they read. It is never
   * called on the server, and is called again for each new bridge object.
   */
  subscribe?(listener: () => void): () => void;
  /**
   * The address that a navigation is on its way to, from its start until `read` shows its outcome, redirects included.
   * Otherwise `undefined`. The listing's own writes may be reported or left out. Any other address drops typed text that
   * is still waiting, so a mere reload of data should not be reported.
   */
  pending?(): string | undefined;
  /**
   * A value that changes when a navigation arrives, in the same step as `read` or `pending`. It is compared by identity,
   * and only needed to notice a link to the address that is already shown, so it may stay the same for any other.
   */
  key?(): unknown;
  /**
   * `false` if a write runs the page's loaders again. A source is then asked only when the navigation is over, so that
   * it can answer with what they loaded, and `isPending` is true meanwhile.
   */
  shallow?: boolean | undefined;
}

/** The options of each router's `useRouterUrl`. */
export interface RouterUrlOptions {
  /** `false` makes a change run the page's loaders again, for a page whose server answers the listing. */
  shallow?: boolean | undefined;
}
