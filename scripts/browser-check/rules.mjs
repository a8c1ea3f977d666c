// ESLint rules against what the oldest browsers lack.
import mdn from '@mdn/browser-compat-data' with { type: 'json' };
import compat from 'eslint-plugin-compat';
import esx from 'eslint-plugin-es-x';
import { oldestBrowsers } from '../../config/browsers.ts';

const rulesOf = (...configs) => Object.assign({}, ...configs.map((name) => esx.configs[name].rules));

/** They have ES2022, but for the few features named here. */
const language = {
  ...rulesOf('restrict-to-es2022', 'restrict-to-es2021-intl-api', 'no-new-in-esnext', 'no-new-in-esnext-intl-api'),
  'es-x/no-class-static-block': 'error',
  'es-x/no-regexp-lookbehind-assertions': 'error',
  'es-x/no-regexp-unicode-property-escapes-2022': 'error',
  'es-x/no-top-level-await': 'error',
};

// Built code has no types, so a method such as `toSorted` counts by its name alone. Names that arrays or our own
// objects share count only where the receiver is plain to see. The type check, with its ES2022 library, finds the rest.
const hasCommonName = (rule) =>
  /no-iterator-prototype-|no-array-prototype-with$|no-set-prototype-(union|intersection|difference)$/.test(rule);
const commonNames = Object.keys(language)
  .filter(hasCommonName)
  .map((rule) => [rule, ['error', { aggressive: false }]]);

/** A lookbehind or a flag for a group, such as `(?i:`. The plugins see only patterns that are known in full. */
const NEW_GROUP = String.raw`/\(\?(<[=!]|[ims]+(-[ims]*)?:|-[ims]+:)/`;

export const PATTERN_PIECE = 'In a regular expression, this text needs a newer browser.';

const NEW_INTL_OPTIONS = '/^(roundingIncrement|roundingMode|roundingPriority|trailingZeroDisplay)$/';

/** Whether MDN knows a feature in every oldest browser. It lists the newest history first, and `false` means never. */
function isSupported({ __compat: { support } }) {
  return Object.entries(oldestBrowsers).every(([name, oldest]) => {
    const [{ version_added: since }] = [support[name.toLowerCase()]].flat();
    return Number.parseFloat(String(since).replace('≤', '')) <= Number(oldest);
  });
}

/** Static members of the web's classes, such as `URL.canParse`, which eslint-plugin-compat passes over. */
const newStatics = Object.entries(mdn.api).flatMap(([object, members]) =>
  Object.keys(members)
    .filter((key) => key.endsWith('_static') && !isSupported(members[key]))
    .map((key) => ({ object, property: key.replace('_static', ''), message: 'It needs a newer browser.' })),
);

export const browserRules = {
  plugins: { compat, 'es-x': esx },
  settings: {
    'es-x': { aggressive: true },
    browsers: Object.entries(oldestBrowsers).map(([name, version]) => `${name} ${version}`),
    // Otherwise anything within any `if` passes as a test for the feature.
    ignoreConditionalChecks: true,
  },
  rules: {
    ...language,
    ...Object.fromEntries(commonNames),
    'compat/compat': 'error',
    'no-restricted-properties': ['error', ...newStatics],
    'no-restricted-syntax': [
      'error',
      { selector: `Literal[value=${NEW_GROUP}]`, message: PATTERN_PIECE },
      { selector: `TemplateElement[value.cooked=${NEW_GROUP}]`, message: PATTERN_PIECE },
      { selector: `Property[key.name=${NEW_INTL_OPTIONS}]`, message: 'This option of Intl needs a newer browser.' },
    ],
  },
};
