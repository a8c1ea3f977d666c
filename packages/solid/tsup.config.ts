import { defineConfig } from 'tsup';
import { libraryBuild } from '../../config/tsup.ts';

export default defineConfig({ ...libraryBuild, entry: ['src/index.ts', 'src/router.ts'] });
