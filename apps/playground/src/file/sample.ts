const PRODUCTS = [
  ['Crème brûlée torch', 'Kitchen', 24.9],
  ['Stoneware teapot', 'Kitchen', 38.5],
  ['Walnut desk lamp', 'Lighting', 119],
  ['Linen tablecloth', 'Textiles', 54.95],
  ['Paper lantern', 'Lighting', 12.75],
  ['Wool blanket', 'Textiles', 89.9],
  ['Café chair', 'Furniture', 145.5],
] as const;
const CITIES = ['Zürich', 'Málaga', 'Kraków', 'Lyon', 'Malmö'];

function order(at: number): string {
  const [product, category, price] = PRODUCTS[(at * 3) % PRODUCTS.length]!;
  const total = at === 17 ? 'on request' : (price * (1 + (at % 4))).toFixed(2).replace('.', ',');
  const date = [1 + ((at * 5) % 12), 1 + Math.floor(at / 5)].map((part) => `${part}`.padStart(2, '0')).join('/');
  return [`00${417 + at}`, product, category, CITIES[at % CITIES.length], `${date}/2025`, total].join(';');
}

/** Made-up orders as a European spreadsheet saves them, with a title, decimal commas and dates that read two ways. */
export function sampleFile(): File {
  const orders = Array.from({ length: 60 }, (_, at) => order(at));
  const lines = ['Orders in 2025', '', 'Order;Product;Category;City;Date;Total', ...orders];
  return new File([lines.join('\r\n')], 'sample-orders.csv');
}
