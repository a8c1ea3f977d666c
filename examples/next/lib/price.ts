const EUROS_PER_DOLLAR = 0.9;

/** Formats a price in dollars, in the currency that the address asks for. */
export function formatPrice(dollars: number, currency: string | null = null): string {
  return currency === 'EUR' ? `€${(dollars * EUROS_PER_DOLLAR).toFixed(2)}` : `$${dollars.toFixed(2)}`;
}
