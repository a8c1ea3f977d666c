import { RenderMode, type ServerRoute } from '@angular/ssr';

// A listing depends on the query, which a prerendered page does not have.
export const serverRoutes: ServerRoute[] = [{ path: '**', renderMode: RenderMode.Server }];
