import type { ListingPage } from '@cribble/core/listing';

export interface PageButton {
  label: string;
  symbol: string;
  to: number;
  /** For `aria-disabled`: a disabled button would drop the keyboard's focus on reaching the last page. */
  disabled: 'true' | 'false';
}

/** The pager's buttons, and where each leads from the current page. */
export function pager({ current, prev, next, last }: ListingPage): PageButton[] {
  return [
    { label: 'First page', symbol: '«', to: 1 },
    { label: 'Previous page', symbol: '‹', to: prev ?? current },
    { label: 'Next page', symbol: '›', to: next ?? current },
    { label: 'Last page', symbol: '»', to: last },
  ].map((button) => ({ ...button, disabled: button.to === current ? 'true' : 'false' }));
}
