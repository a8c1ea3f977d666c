import type { ReactElement } from 'react';
import { formatNumber } from '../cities/format.ts';

interface Props {
  page: number;
  totalPages: number;
  onPage: (page: number) => void;
}

export function Pager({ page, totalPages, onPage }: Props): ReactElement {
  // aria-disabled, because a disabled button would drop the keyboard's focus on reaching the last page.
  const button = (label: string, symbol: string, target: number) => (
    <button
      type="button"
      className="button"
      aria-label={label}
      title={label}
      aria-disabled={target === page}
      onClick={() => onPage(target)}
    >
      {symbol}
    </button>
  );

  return (
    <nav className="pager" aria-label="Pages">
      {button('First page', '«', 1)}
      {button('Previous page', '‹', Math.max(page - 1, 1))}
      <p aria-live="polite">
        Page {formatNumber(page)} of {formatNumber(totalPages)}
      </p>
      {button('Next page', '›', Math.min(page + 1, totalPages))}
      {button('Last page', '»', totalPages)}
    </nav>
  );
}
