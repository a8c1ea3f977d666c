export interface PageButton {
  label: string;
  symbol: string;
  page: number;
  /** For `aria-disabled`: a disabled button would drop the keyboard's focus on reaching the last page. */
  disabled: boolean;
}

/** The pager's buttons, and where each leads from the current page. */
export function pageButtons(currentPage: number, totalPages: number): PageButton[] {
  return [
    { label: 'First page', symbol: '«', page: 1 },
    { label: 'Previous page', symbol: '‹', page: Math.max(currentPage - 1, 1) },
    { label: 'Next page', symbol: '›', page: Math.min(currentPage + 1, totalPages) },
    { label: 'Last page', symbol: '»', page: totalPages },
  ].map((button) => ({ ...button, disabled: button.page === currentPage }));
}
