import { defineConfig } from 'tsup';
import { libraryBuild } from '../../config/tsup.ts';

export default defineConfig({ ...libraryBuild, entry: { index: 'src/index.ts', router: 'src/router/index.ts' } });
