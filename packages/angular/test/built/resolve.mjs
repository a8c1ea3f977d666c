import { registerHooks } from 'node:module';

const onAngular17 = process.env.ANGULAR === '17';

// Angular 17 is installed under other names, so its packages would find the newest versions of each other.
registerHooks({
  resolve(specifier, context, next) {
    if (onAngular17 && /^(@angular\/|typescript$)/.test(specifier)) {
      const alias = specifier.replace(/^@angular\/([\w-]+)/, 'angular-$1-17').replace('typescript', 'typescript-5.4');
      return next(alias, { ...context, parentURL: import.meta.url });
    }
    // An app's files import each other without an extension.
    const inApp = specifier.startsWith('./') && context.parentURL?.includes('/.angular/');
    return next(inApp ? `${specifier}.js` : specifier, context);
  },
});
