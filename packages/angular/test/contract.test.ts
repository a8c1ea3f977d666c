import { describeContract } from '@cribble/contract';
import { driver } from './driver.ts';

describeContract(driver);
