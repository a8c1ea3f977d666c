import { createRoot } from 'react-dom/client';
import { sourceFile } from 'virtual:source/live/LiveCities.tsx';
import { fetchCities } from '../cities/load.ts';
import { sourcePanel } from '../cities/source-panel.ts';
import { element } from '../shell/element.ts';
import { failureNotice, loadingNotice } from '../shell/notices.ts';
import { createFeed } from './feed.ts';
import './live.css';
import { LiveCities } from './LiveCities.tsx';
import { Readout } from './Readout.tsx';
import { createSocket } from './socket.ts';

/** A list that follows a feed of changes, beside the source that connects the two. */
export async function mount(host: HTMLElement): Promise<void> {
  host.replaceChildren(loadingNotice('Loading the cities…', 'They download once. The changes are made in this page.'));
  const { cities, error } = await fetchCities();
  if (!cities) return host.replaceChildren(failureNotice('The cities did not load', error, () => void mount(host)));

  const feed = createFeed(cities);
  const socket = createSocket(feed);
  const readout = element('div');
  const app = element('div');
  host.replaceChildren(readout, element('div', { className: 'stage live' }, app, sourcePanel(sourceFile)));
  createRoot(readout).render(<Readout socket={socket} />);
  createRoot(app).render(<LiveCities rows={feed.rows} socket={socket} />);
}
