import type { Metadata } from 'next';
import Link from 'next/link';
import { Suspense } from 'react';
import { readCart } from '@/lib/cart';
import './globals.css';

export const metadata: Metadata = { title: 'The Pantry' };

async function Cart() {
  const ids = await readCart();
  return <output>Cart: {ids.length}</output>;
}

export default function RootLayout({ children }: LayoutProps<'/'>) {
  return (
    <html lang="en">
      <body>
        <header>
          <strong>The Pantry</strong>
          <nav>
            <Link href="/products">In the browser</Link>
            <Link href="/search">On the server</Link>
          </nav>
          <Suspense>
            <Cart />
          </Suspense>
        </header>
        <main>{children}</main>
      </body>
    </html>
  );
}
