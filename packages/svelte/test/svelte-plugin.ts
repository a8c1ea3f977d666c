import { svelte } from '@sveltejs/vite-plugin-svelte';
import { stripTypeScriptTypes } from 'node:module';
import type { Plugin, PluginOption } from 'vite';

/** Svelte's own plugin needs a recent compiler, so the oldest release gets this one. */
const oldestSvelte: Plugin = {
  name: 'oldest-svelte',
  resolveId: {
    order: 'pre',
    handler(id) {
      return /^svelte(\/|$)/.test(id)
        ? this.resolve(id.replace('svelte', 'svelte-5.0'), import.meta.filename)
        : undefined;
    },
  },
  async transform(code, filename, options) {
    if (!/\.svelte(\.test)?(\.[jt]s)?$/.test(filename.split('?')[0]!)) return;
    const compiler = await import('svelte-5.0/compiler' as 'svelte/compiler');
    const compile = filename.endsWith('.svelte') ? compiler.compile : compiler.compileModule;
    // That compiler trips over some TypeScript.
    const script = /(?<=<script lang="ts">)[^]*?(?=<\/script>)/;
    return compile(
      code.replace(script, (text) => stripTypeScriptTypes(text)),
      { filename, dev: true, generate: options?.ssr ? 'server' : 'client' },
    ).js.code;
  },
};

export const sveltePlugin = (release: string | undefined): PluginOption =>
  release === 'oldest' ? oldestSvelte : svelte({ configFile: false, compilerOptions: { hmr: false } });
