import { Location, ViewportScroller } from '@angular/common';
import { provideLocationMocks } from '@angular/common/testing';
import {
  APP_BOOTSTRAP_LISTENER,
  ApplicationRef,
  Component,
  computed,
  ErrorHandler,
  inject,
  signal,
  type ComponentRef,
} from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import { TestBed } from '@angular/core/testing';
import {
  ActivatedRoute,
  BaseRouteReuseStrategy,
  provideRouter,
  Router,
  RouteReuseStrategy,
  RouterOutlet,
  withHashLocation,
  withInMemoryScrolling,
  type ActivatedRouteSnapshot,
  type DetachedRouteHandle,
  type Route,
} from '@angular/router';
import { createListing } from '@cribble/core/listing';
import { beforeEach, expect, test, vi } from 'vitest';
import { injectListing, type ListingState } from '../src/index.ts';
import { injectRouterUrl } from '../src/router/index.ts';

const products = [
  { name: 'Lamp', brand: 'A' },
  { name: 'Desk', brand: 'B' },
];
type Product = (typeof products)[number];
const config = { searchFields: ['name'], facets: { brand: {} }, delay: 20 } as const;

const pause = () => new Promise((resolve) => setTimeout(resolve, 60));

/** Each request to a source, as the category of its page and the brands. */
let asked: string[];
let shops: Shop[];
const stock = signal(0);
beforeEach(() => {
  asked = [];
  shops = [];
});

@Component({ template: '{{ names() }}' })
class Shop {
  readonly route = inject(ActivatedRoute);
  readonly params = toSignal(this.route.params, { requireSync: true });
  readonly syncUrl = injectRouterUrl({ shallow: this.route.snapshot.data.shallow });
  readonly list = injectListing(
    async (state: ListingState<Product, 'brand'>) => {
      asked.push(`${this.params().category} ${state.selected?.brand ?? ''}`.trim());
      return createListing(products, { facets: { brand: {} } }).query(state);
    },
    computed(() => ({ ...config, syncUrl: this.syncUrl, sourceKey: [this.params().category, stock()] })),
  );
  readonly names = computed(() =>
    this.list
      .items()
      .map(({ name }) => name)
      .join(),
  );

  constructor() {
    shops.push(this);
  }
}

@Component({ selector: 'app-about', template: 'About' })
class About {}

@Component({ selector: 'app-root', imports: [RouterOutlet], template: '<router-outlet />' })
class App {}

class KeepShop extends BaseRouteReuseStrategy {
  page: DetachedRouteHandle | null = null;

  override shouldDetach(route: ActivatedRouteSnapshot): boolean {
    return route.component === Shop;
  }

  override store(_route: ActivatedRouteSnapshot, page: DetachedRouteHandle | null): void {
    this.page = page;
  }

  override shouldAttach(route: ActivatedRouteSnapshot): boolean {
    return this.retrieve(route) !== null;
  }

  override retrieve(route: ActivatedRouteSnapshot): DetachedRouteHandle | null {
    return this.shouldDetach(route) ? this.page : null;
  }
}

interface Setup {
  route?: Route;
  features?: Parameters<typeof provideRouter>[1][];
  providers?: unknown[];
}

/** A shop, by default on a history in memory. */
async function openShop(url: string, { route, features = [], providers = provideLocationMocks() }: Setup = {}) {
  const routes = [
    { path: 'shop/:category', component: Shop, ...route },
    { path: 'about', component: About },
  ];
  TestBed.configureTestingModule({ providers: [provideRouter(routes, ...features), providers] });
  const router = TestBed.inject(Router);
  const location = TestBed.inject(Location);
  const fixture = TestBed.createComponent(App);
  location.replaceState(url);
  // What starting an app does: the first navigation, and the router's scrolling.
  TestBed.inject(ApplicationRef).components.push(fixture.componentRef);
  for (const listener of TestBed.inject(APP_BOOTSTRAP_LISTENER))
    listener(fixture.componentRef as ComponentRef<unknown>);

  const text = () => (fixture.nativeElement as HTMLElement).textContent;
  const expectShop = (address: string, names: string) =>
    expect.poll(() => [location.path(true), text()]).toEqual([address, names]);
  await expect.poll(text).not.toBe('');
  return { router, location, list: shops[0]!.list, expectShop };
}

test('a history in memory holds the state, and the window is left alone', async () => {
  const { href } = window.location;
  const { location, list, expectShop } = await openShop('/shop/home;view=grid?from=mail#top');
  list.toggle('brand', 'B');
  await expectShop('/shop/home;view=grid?from=mail&brand=B#top', 'Desk');
  location.back();
  await expectShop('/shop/home;view=grid?from=mail#top', 'Lamp,Desk');
  expect(window.location.href).toBe(href);
});

test('hash history holds the state', async () => {
  const { list, expectShop } = await openShop('/shop/home?brand=A', { features: [withHashLocation()], providers: [] });
  await expectShop('/shop/home?brand=A', 'Lamp');
  list.toggle('brand', 'B');
  await expectShop('/shop/home?brand=A&brand=B', 'Lamp,Desk');
});

test("the router scrolls for the app's navigations, and not for the listing's", async () => {
  const features = [withInMemoryScrolling({ scrollPositionRestoration: 'top' })];
  const scrollToPosition = vi.fn();
  const scroller = { scrollToPosition, getScrollPosition: () => [0, 50], setHistoryScrollRestoration() {} };
  const providers = [provideLocationMocks(), { provide: ViewportScroller, useValue: scroller }];
  const { router, list, expectShop } = await openShop('/shop/home', { features, providers });
  await expect.poll(() => scrollToPosition.mock.calls.length).toBe(1);

  list.toggle('brand', 'A');
  await expectShop('/shop/home?brand=A', 'Lamp');
  await pause();
  expect(scrollToPosition).toHaveBeenCalledTimes(1);
  await router.navigateByUrl('/shop/home');
  await expect.poll(() => scrollToPosition.mock.calls.length).toBe(2);
});

test.each([
  [true, 1],
  [false, 3],
])('with shallow: %s, a change and going back leave a resolver at %i runs', async (shallow, runs) => {
  const load = vi.fn(() => true);
  const route = { resolve: { load }, data: { shallow } };
  const { location, list, expectShop } = await openShop('/shop/home', { route });
  list.toggle('brand', 'A');
  await expectShop('/shop/home?brand=A', 'Lamp');
  location.back();
  await expectShop('/shop/home', 'Lamp,Desk');
  expect(load).toHaveBeenCalledTimes(runs);
});

test('a link to the address that is shown drops typed text', async () => {
  const { router, list, expectShop } = await openShop('/shop/home');
  list.setSearch('la');
  await router.navigateByUrl('/shop/home');
  await pause();
  await expectShop('/shop/home', 'Lamp,Desk');
  expect(list.state()).toEqual({});
});

test("the list follows a guard's redirect of its change", async () => {
  const onlyB = ({ queryParams }: ActivatedRouteSnapshot) =>
    queryParams.brand !== 'A' || inject(Router).parseUrl('/shop/home?brand=B');
  const route: Route = { canActivate: [onlyB], runGuardsAndResolvers: 'always' };
  const { list, expectShop } = await openShop('/shop/home', { route });
  list.toggle('brand', 'A');
  await expectShop('/shop/home?brand=B', 'Desk');
});

test("a resolver's failure puts the list back, and reaches the app's error handler", async () => {
  const failure = new Error('The server is down.');
  const load = ({ queryParams }: ActivatedRouteSnapshot) => !queryParams.brand || Promise.reject(failure);
  const handleError = vi.fn();
  const providers = [provideLocationMocks(), { provide: ErrorHandler, useValue: { handleError } }];
  const route = { resolve: { load }, data: { shallow: false } };
  const { list, expectShop } = await openShop('/shop/home', { route, providers });
  list.toggle('brand', 'A');
  await expect.poll(() => handleError.mock.calls).toEqual([[failure]]);
  await expect.poll(list.state).toEqual({});
  await expectShop('/shop/home', 'Lamp,Desk');
});

test('a component that is reused for another path parameter takes that address', async () => {
  const { router, location, list, expectShop } = await openShop('/shop/home?brand=A');
  list.setSearch('la');
  await router.navigateByUrl('/shop/office?brand=B');
  await pause();
  await expectShop('/shop/office?brand=B', 'Desk');
  expect(shops).toHaveLength(1);
  expect(asked).toEqual(['home A', 'office B']);

  list.toggle('brand', 'B');
  await expectShop('/shop/office', 'Lamp,Desk');
  location.historyGo(-2);
  await expectShop('/shop/home?brand=A', 'Lamp');
});

test('a detached route leaves the address and its source alone, and reads the address when it is back', async () => {
  const providers = [provideLocationMocks(), { provide: RouteReuseStrategy, useClass: KeepShop }];
  const { router, list, expectShop } = await openShop('/shop/home?brand=A', { providers });
  list.setSearch('la');
  await router.navigateByUrl('/about?brand=B');
  await pause();
  expect(list.state()).toEqual({ selected: { brand: ['A'] } });
  list.toggle('brand', 'A');
  stock.update((count) => count + 1);
  await pause();
  await expectShop('/about?brand=B', 'About');
  expect(asked).toEqual(['home A']);

  await router.navigateByUrl('/shop/home?brand=B');
  await pause();
  await expectShop('/shop/home?brand=B', 'Desk');
  expect(shops).toHaveLength(1);
  expect(asked).toEqual(['home A', 'home B']);
});

test('a listing outside every outlet has the address from the start, and follows every page', async () => {
  TestBed.configureTestingModule({
    providers: [provideRouter([{ path: '**', children: [] }]), provideLocationMocks()],
  });
  TestBed.inject(Location).replaceState('/a?brand=B');
  const list = TestBed.runInInjectionContext(() => injectListing(products, { ...config, syncUrl: injectRouterUrl() }));
  expect(list.items()).toEqual([products[1]]);
  await TestBed.inject(Router).navigateByUrl('/b?brand=A');
  await expect.poll(list.items).toEqual([products[0]]);
});

test('without a router, the error says what to do', () => {
  expect(() => TestBed.runInInjectionContext(injectRouterUrl)).toThrow(/found no router.*provideRouter/);
});
