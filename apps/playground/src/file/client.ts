import { connect } from '../remote/connect.ts';
import type { FileMethods } from './worker.ts';

/** Started with the page, so that opening a file asks the network for nothing. */
export const call = connect<FileMethods>(new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' }));

export type Summary = Awaited<ReturnType<FileMethods['read']>>;
