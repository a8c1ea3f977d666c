import { describeShop, example } from '../src/index.ts';

describeShop({
  name: 'Next',
  start: example('next', ['node_modules/next/dist/bin/next', 'start', '--hostname', '127.0.0.1'], {
    NEXT_TELEMETRY_DISABLED: '1',
  }),
  // React marks each element that it has hydrated.
  isHydrated: () => Object.keys(document.querySelector('input[type=search]')!).some((key) => key.startsWith('__react')),
  cannot: { refuse: 'Next has no guards.' },
});
