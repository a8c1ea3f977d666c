// Starts the compiled shop, uses it, and prints what was on screen after each step.
import { setTimeout as sleep } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { JSDOM } from 'jsdom';

const { window } = new JSDOM('<app-shop></app-shop>');
const { document, Event } = window;
if (process.env.ANGULAR === '17') await import('zone.js-0.14/node');
Object.assign(globalThis, { window, document, Node: window.Node });

// Links the partially compiled packages as they load.
await import('@angular/compiler');
const { NgZone, VERSION } = await import('@angular/core');
const { bootstrapApplication } = await import('@angular/platform-browser');
const { Shop } = await import(pathToFileURL(process.argv[2]).href);
const app = await bootstrapApplication(Shop);

const all = (selector) => [...document.querySelectorAll(selector)];
const texts = (selector) => all(selector).map((node) => node.textContent.trim().replace(/\s+/g, ' '));
const list = () => [texts('li')[0], texts('li').length, ...texts('output')];
const isBusy = () => document.querySelector('section').getAttribute('aria-busy') === 'true';

// In a browser zone.js enters Angular's zone for each event, but it does not patch jsdom.
const fire = (target, event) => app.injector.get(NgZone).run(() => target.dispatchEvent(event));
const click = (target) => fire(target, new window.MouseEvent('click'));

function type(selector, value) {
  const input = Object.assign(document.querySelector(selector), { value });
  fire(input, new Event('input'));
}

const seen = { version: VERSION.full, first: list(), inputs: texts('app-counts'), services: texts('footer') };
await new Promise((resolve) => app.isStable.subscribe((isStable) => isStable && resolve()));
seen.onceStable = texts('app-orders');
click(all('button')[1]);
await sleep(20);
seen.turned = list();
type('app-product-list input', 'lamp 4');
type('app-product-search input', 'lamp 1');
click(document.querySelector('[type=checkbox]'));
await sleep(20);
Object.assign(seen, { waiting: [isBusy(), ...list()], piped: texts('app-product-search p') });
for (let tries = 0; isBusy() && tries < 250; tries++) await sleep(20);
seen.narrowed = list();
app.destroy();
process.stdout.write(`\n${JSON.stringify(seen)}`);
