import { fetchCities } from '../cities/load.ts';
import type { Unmount } from './mount.ts';
import { setLoading, showFailure } from './notices.ts';
import { chosenFramework, createSwitch } from './switch.ts';

const app = document.getElementById('app')!;
let cities = fetchCities();
let unmount: Unmount | undefined;
let latestTurn = 0;

function clear() {
  unmount?.();
  unmount = undefined;
  app.replaceChildren();
}

function fetchAgain() {
  cities = fetchCities();
  void show();
}

/** Shows the list in the chosen framework. The previous one stays until then, and a later choice overtakes this one. */
async function show() {
  const turn = ++latestTurn;
  const framework = chosenFramework();
  setLoading(!unmount);

  const [code, { data, error }] = await Promise.all([framework.load().catch(() => undefined), cities]);
  if (turn !== latestTurn) return;
  clear();
  if (!data) return showFailure('The cities did not load', error, fetchAgain);
  // A browser remembers a failed import until the page is loaded again.
  if (!code)
    return showFailure(`${framework.name} did not load`, 'Check that the server is running.', () => location.reload());

  setLoading(false);
  // A new element each time, because frameworks leave their marks and listeners on it.
  const stop = await code.mount(app.appendChild(document.createElement('div')), data);
  if (turn === latestTurn) unmount = stop;
  else stop();
}

createSwitch(document.getElementById('switch')!, show);
void show();
