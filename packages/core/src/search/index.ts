export { highlight } from './highlight.ts';
export { search } from './search.ts';
export type {
  HighlightOptions,
  HighlightPiece,
  MatchRange,
  SearchFields,
  SearchMatch,
  SearchOptions,
  SearchResult,
} from './types.ts';
