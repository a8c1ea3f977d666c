'use client';

import Link from 'next/link';
import { usePathname, useRouter, useSearchParams } from 'next/navigation';

/** Knows nothing of the listing: it reads and changes the address through Next alone. */
export function Toolbar() {
  const router = useRouter();
  const pathname = usePathname();
  const searchParams = useSearchParams();
  const otherCurrency = searchParams.get('currency') === 'EUR' ? 'USD' : 'EUR';

  function switchCurrency() {
    const params = new URLSearchParams(searchParams);
    params.set('currency', otherCurrency);
    router.push(`${pathname}?${params}`, { scroll: false });
  }

  return (
    <div className="toolbar">
      <h1>{searchParams.getAll('brand').join(', ') || 'All products'}</h1>
      <Link href={`${pathname}?brand=Birch`}>Shop Birch</Link>
      <Link href={pathname}>Show all</Link>
      <button onClick={switchCurrency}>{otherCurrency}</button>
      <button onClick={() => router.refresh()}>Refresh</button>
    </div>
  );
}
