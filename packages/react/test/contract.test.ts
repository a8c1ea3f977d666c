import { describeContract } from '@cribble/contract';
import { Fragment, StrictMode } from 'react';
import { createDriver } from './driver.tsx';

describeContract(createDriver('React', Fragment));
describeContract(createDriver('React in StrictMode', StrictMode));
