import { Injectable } from '@angular/core';
import {
  BaseRouteReuseStrategy,
  type ActivatedRouteSnapshot,
  type DetachedRouteHandle,
  type Route,
} from '@angular/router';

/** Keeps the page of a route with `data: { keep: true }` when it is left, and shows the same one again. */
@Injectable()
export class KeepPages extends BaseRouteReuseStrategy {
  private readonly pages = new Map<Route | null, DetachedRouteHandle | null>();

  override shouldDetach(route: ActivatedRouteSnapshot): boolean {
    return route.routeConfig?.data?.['keep'] === true;
  }

  override store(route: ActivatedRouteSnapshot, page: DetachedRouteHandle | null): void {
    this.pages.set(route.routeConfig, page);
  }

  override shouldAttach(route: ActivatedRouteSnapshot): boolean {
    return this.retrieve(route) !== null;
  }

  override retrieve(route: ActivatedRouteSnapshot): DetachedRouteHandle | null {
    return this.pages.get(route.routeConfig) ?? null;
  }
}
