// Builds the root package when it is packed, or when npm installs it into another project.
// `prepare` also runs after every install in the checkout itself, where there is nothing to do.
import { realpathSync } from 'node:fs';
import { buildPackages } from './lib/build.mjs';
import { assembleRootPackage } from './lib/root-package.mjs';
import { root } from './lib/workspace.mjs';

const { npm_lifecycle_event: event, npm_config_local_prefix: project } = process.env;
const isForAnotherProject = project !== undefined && realpathSync(project) !== realpathSync(root);

if (event !== 'prepare' || isForAnotherProject) {
  buildPackages();
  assembleRootPackage();
}
