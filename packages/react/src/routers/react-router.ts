import { withoutHashScroll, type RouterUrlOptions, type UrlBridge } from '@cribble/core/reactive';
import { useContext, useEffect, useRef } from 'react';
import {
  createPath,
  UNSAFE_DataRouterContext,
  UNSAFE_NavigationContext,
  useLocation,
  useNavigate,
  type Location,
} from 'react-router';

/** Returns a function whose promise resolves when the location that is on screen has been replaced, or the page left. */
function useUntilReplaced(location: Location): () => Promise<void> | undefined {
  const replaced = useRef<Promise<void>>(undefined);
  useEffect(() => {
    let announce: () => void;
    replaced.current = new Promise((resolve) => {
      announce = resolve;
    });
    return () => announce();
  }, [location]);
  return () => replaced.current;
}

/**
 * Keeps a listing's state in the address of React Router, in its framework, data and declarative modes.
 *
 * @example
 * const list = useListing(products, { facets: { brand: {} }, syncUrl: useRouterUrl() });
 */
export function useRouterUrl({ shallow = true }: RouterUrlOptions = {}): UrlBridge {
  const location = useLocation();
  const navigate = useNavigate();
  const untilReplaced = useUntilReplaced(location);
  // The public hooks tell of a navigation only once its transition has rendered, and `useNavigation` throws in
  // declarative mode. There the navigator is the history itself.
  const router = useContext(UNSAFE_DataRouterContext)?.router;
  const { basename, navigator } = useContext(UNSAFE_NavigationContext);

  /** Where the router is, if that is not on screen yet. */
  function unrendered(): Location | undefined {
    const latest = router?.state.location ?? (navigator as { location?: Location }).location;
    return latest?.key === location.key ? undefined : latest;
  }

  function pending(): string | undefined {
    const target = router?.state.navigation.location ?? unrendered();
    if (!target) return undefined;
    const pathname = target.pathname.slice(basename.replace(/\/$/, '').length) || '/';
    return createPath({ ...target, pathname });
  }

  async function write(url: string, replace: boolean): Promise<void> {
    const replaced = untilReplaced();
    // A navigation takes the place of a revalidation that is under way, so it has to load what that would have.
    const skipsLoaders = shallow && router?.state.revalidation !== 'loading';
    const options = { replace, state: location.state as unknown, preventScrollReset: true };
    await navigate(url, skipsLoaders ? { ...options, defaultShouldRevalidate: false } : options);
    if (unrendered()) await replaced;
  }

  return {
    shallow,
    read: () => createPath(location),
    key: () => location.key,
    pending,
    write: (url, { replace }) => withoutHashScroll(url, () => write(url, replace)),
    subscribe: (listener) => router?.subscribe(() => listener()) ?? (() => {}),
  };
}
