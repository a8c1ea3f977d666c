// What this entry uses of Next, which is too large to install for its types. examples/next runs it on the real one.
declare module 'next/navigation.js' {
  type Navigate = (href: string, options: { scroll: boolean }) => void;
  export function useRouter(): { push: Navigate; replace: Navigate };
  export function usePathname(): string;
  export function useSearchParams(): URLSearchParams;
}
