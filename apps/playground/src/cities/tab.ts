import { createIndex } from '@cribble/core/indexing';
import { element } from '../shell/element.ts';
import { failureNotice, loadingNotice, missingCodeNotice } from '../shell/notices.ts';
import type { CityIndex } from './city.ts';
import { fetchCities } from './load.ts';
import type { Unmount } from './mount.ts';
import { revealHook, sourcePanel } from './source-panel.ts';
import { chosenFramework, createSwitch } from './switch.ts';

/** The address carries the state to the next framework, and typed text gets there only after the list's delay. */
async function untilSettled(stage: HTMLElement) {
  do await new Promise((resolve) => setTimeout(resolve, 20));
  while (stage.querySelector('[aria-busy=true]'));
}

/** The cities in the chosen framework, beside the source of its component. */
export function mount(host: HTMLElement): Promise<void> {
  const stage = element('div', { className: 'stage' });
  let download = fetchCities();
  let index: CityIndex | undefined;
  let unmount: Unmount | undefined;
  let latestTurn = 0;

  function fetchAgain() {
    download = fetchCities();
    void show();
  }

  /** The previous framework stays until the chosen one is ready, and a later choice overtakes this one. */
  async function show() {
    const turn = ++latestTurn;
    const framework = chosenFramework();
    if (!unmount)
      stage.replaceChildren(
        loadingNotice('Loading the cities…', 'They download once. After that, nothing leaves your browser.'),
      );

    const [code, { cities, error }] = await Promise.all([framework.load().catch(() => undefined), download]);
    if (unmount) await untilSettled(stage);
    if (turn !== latestTurn) return;
    unmount?.();
    unmount = undefined;
    if (!cities) return stage.replaceChildren(failureNotice('The cities did not load', error, fetchAgain));
    if (!code) return stage.replaceChildren(missingCodeNotice(framework.name));

    // A new element each time, because frameworks leave their marks and listeners on it.
    const app = element('div', { id: 'app' });
    const source = sourcePanel(code.sourceFile);
    stage.replaceChildren(app, source);
    // All six frameworks share one index.
    index ??= createIndex(cities);
    const stop = await code.mount(app, index);
    if (turn !== latestTurn) return stop();
    unmount = stop;
    revealHook(source);
  }

  host.append(
    createSwitch(show, () => untilSettled(stage)),
    stage,
  );
  return show();
}
