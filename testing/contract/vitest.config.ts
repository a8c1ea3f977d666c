import { defineConfig } from 'vitest/config';
import { sourceAliases } from '../../config/source-aliases.ts';

export default defineConfig({ resolve: { alias: sourceAliases } });
