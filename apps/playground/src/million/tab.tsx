import { createRoot } from 'react-dom/client';
import { CITIES_FILE } from '../cities/packed.ts';
import { connect } from '../remote/connect.ts';
import type { Progress } from '../remote/messages.ts';
import '../remote/remote.css';
import { RemoteListing } from '../remote/RemoteListing.tsx';
import { Working } from '../remote/Working.tsx';
import { failureNotice } from '../shell/notices.ts';
import { FIELDS } from './rows.ts';
import type { MillionMethods } from './worker.ts';

/** Has a worker build the rows, and then lists them. */
export async function mount(host: HTMLElement): Promise<void> {
  const call = connect<MillionMethods>(new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' }));
  const root = createRoot(host);
  const onProgress = (progress: Progress) =>
    root.render(<Working title="Building a million rows" progress={progress} />);

  onProgress({ step: 'Loading the cities…', done: 0 });
  try {
    const first = await call('build', new URL(CITIES_FILE, location.href).href, { onProgress });
    root.render(
      <RemoteListing
        fields={FIELDS}
        first={first}
        ask={(state, signal) => call('query', state, { signal })}
        placeholder="Try “sao paulo” or “amsterdm”"
      />,
    );
  } catch (error) {
    root.unmount();
    host.append(failureNotice('The rows were not built', (error as Error).message, () => location.reload()));
  }
}
