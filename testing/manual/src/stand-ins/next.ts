// Stands in for `next/navigation`, as it is while the server renders the page at `/`.

export const usePathname = (): string => '/';
export const useSearchParams = (): URLSearchParams => new URLSearchParams();
export const useRouter = (): object => ({});
