import { element } from '../shell/element.ts';
import { FRAMEWORKS, type Framework } from './frameworks.ts';

const PARAMETER = 'framework';

/** The framework that the address names, or else the default. */
export function chosenFramework(): Framework {
  const id = new URLSearchParams(location.search).get(PARAMETER);
  return FRAMEWORKS.find((framework) => framework.id === id) ?? FRAMEWORKS[0];
}

/**
 * Makes a radio button for each framework. The address holds the choice, so reload, back and forward restore it.
 * A navigation drops typed text that is still waiting, so a choice is written only after `untilSettled`.
 */
export function createSwitch(onChange: () => void, untilSettled: () => Promise<void>): HTMLElement {
  const fieldset = element('fieldset', { className: 'switch', ariaLabel: 'Framework' });
  let current = chosenFramework();

  const radios = FRAMEWORKS.map(({ id, name }) => {
    const radio = element('input', { type: 'radio', name: PARAMETER, value: id, checked: id === current.id });
    radio.addEventListener('change', async () => {
      await untilSettled();
      if (!radio.checked || id === current.id) return;
      const address = new URL(location.href);
      address.searchParams.set(PARAMETER, id);
      history.pushState(null, '', address);
      followAddress();
    });
    fieldset.append(element('label', {}, radio, name));
    return radio;
  });

  function followAddress() {
    if (chosenFramework() === current) return;
    current = chosenFramework();
    for (const radio of radios) radio.checked = radio.value === current.id;
    onChange();
  }

  addEventListener('popstate', followAddress);
  return fieldset;
}
