import { describeContract } from '@cribble/contract';
import { Fragment, StrictMode, version } from 'react';
import { version as serverVersion } from 'react-dom/server';
import { expect, test } from 'vitest';
import { createDriver } from './driver.tsx';

test('runs on the version that the project names', () => {
  expect([version, serverVersion].map((full) => full.split('.')[0])).toEqual([process.env.MAJOR, process.env.MAJOR]);
});

describeContract(createDriver('React', Fragment));
describeContract(createDriver('React in StrictMode', StrictMode));
