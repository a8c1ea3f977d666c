import { element } from './element.ts';
import { missingCodeNotice } from './notices.ts';
import { TABS } from './tabs.ts';

const chosen = new URLSearchParams(location.search).get('tab');
const tab = TABS.find(({ id }) => id === chosen) ?? TABS[0];

const links = document.getElementById('tabs')!;
links.hidden = TABS.length < 2;
links.append(
  ...TABS.map(({ id, name }) => element('a', { href: `?tab=${id}`, ariaCurrent: id === tab.id ? 'page' : null }, name)),
);

const host = element('div', { className: 'tab' });
const heading = element('hgroup', {}, element('h1', {}, tab.title), element('p', { className: 'lead' }, tab.lead));
document.querySelector('main')!.append(heading, host);

tab.load().then(
  ({ mount }) => mount(host),
  () => host.append(missingCodeNotice('This page')),
);
