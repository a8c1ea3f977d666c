import type { NextConfig } from 'next';

const config: NextConfig = {
  cacheComponents: true,
  partialPrefetching: true,
  redirects: async () => [{ source: '/', destination: '/products', permanent: false }],
};

export default config;
