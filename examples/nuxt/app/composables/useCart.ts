/** The ids of the products in the cart. They are in a cookie, so the server renders the same count. */
export function useCart() {
  const cookie = useCookie<number[] | undefined>('cart');
  const ids = useState('cart', () => (Array.isArray(cookie.value) ? cookie.value : []));

  function add(id: number): void {
    ids.value = [...ids.value, id];
    cookie.value = ids.value;
  }

  return { ids, add };
}
