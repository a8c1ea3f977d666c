export default defineNuxtConfig({
  compatibilityDate: '2025-07-15',
  telemetry: false,
  css: ['~/assets/main.css'],
  app: { head: { title: 'The Pantry', htmlAttrs: { lang: 'en' } } },
  routeRules: { '/': { redirect: '/products' } },
});
