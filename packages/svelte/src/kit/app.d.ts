// What this entry uses of SvelteKit, which generates its types for each app. examples/sveltekit runs it on the real one.
declare module '$app/navigation' {
  export function goto(
    url: URL,
    options: { shallow: boolean; replace: boolean; reset: boolean; state: object },
  ): Promise<void>;
}

declare module '$app/state' {
  export const page: { url: URL; shallow: { url: URL } | null; state: object };
  export const navigating: { to: { url: URL } | null };
}
