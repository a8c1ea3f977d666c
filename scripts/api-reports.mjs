// Holds the public types of every entry against its report in api/. With --update, it rewrites the reports instead.
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { CompilerState, Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import { isCodeEntry, publishedEntries, root } from './lib/workspace.mjs';

const reports = join(root, 'api');
const isUpdate = process.argv.includes('--update');

const reportNameOf = ({ specifier }) => `${specifier.replace('@cribble/', '').replaceAll('/', '-')}.api.md`;

/** The configuration that writes an entry's report into `folder`. */
function configFor(entry, folder) {
  const projectFolder = join(root, 'packages', entry.id);
  const declarations = join(projectFolder, (entry.conditions.import ?? entry.conditions).types);
  const compilerOptions = {
    strict: true,
    skipLibCheck: true,
    module: 'esnext',
    moduleResolution: 'bundler',
    types: [],
  };
  return ExtractorConfig.prepare({
    packageJsonFullPath: join(projectFolder, 'package.json'),
    configObject: {
      projectFolder,
      mainEntryPointFilePath: declarations,
      newlineKind: 'lf',
      compiler: {
        overrideTsconfig: { compilerOptions: { ...compilerOptions, target: 'es2022' }, files: [declarations] },
      },
      // A type that is not exported still shapes those that are.
      apiReport: {
        enabled: true,
        reportFileName: reportNameOf(entry),
        reportFolder: folder,
        reportTempFolder: folder,
        includeForgottenExports: true,
      },
      messages: {
        compilerMessageReporting: { default: { logLevel: 'error' } },
        extractorMessageReporting: { default: { logLevel: 'none' } },
        tsdocMessageReporting: { default: { logLevel: 'none' } },
      },
    },
  });
}

/** Writes a report, and returns its text. */
function extract(config, compilerState) {
  const { succeeded } = Extractor.invoke(config, {
    compilerState,
    localBuild: true,
    messageCallback(message) {
      message.handled = message.logLevel !== 'error';
    },
  });
  if (!succeeded) throw new Error(`Could not read ${config.mainEntryPointFilePath}.`);
  return readFileSync(config.reportFilePath, 'utf8');
}

function currentReports() {
  const scratch = mkdtempSync(join(tmpdir(), 'cribble-api-'));
  try {
    const entries = publishedEntries().filter(({ specifier }) => isCodeEntry(specifier));
    const configs = entries.map((entry) => configFor(entry, scratch));
    // One program for all entries, so that the core's declarations are read once.
    const additionalEntryPoints = configs.map((config) => config.mainEntryPointFilePath);
    const compilerState = CompilerState.create(configs[0], { additionalEntryPoints });
    return new Map(entries.map((entry, index) => [reportNameOf(entry), extract(configs[index], compilerState)]));
  } finally {
    rmSync(scratch, { recursive: true });
  }
}

const current = currentReports();
if (isUpdate) {
  rmSync(reports, { recursive: true, force: true });
  mkdirSync(reports);
  for (const [name, text] of current) writeFileSync(join(reports, name), text);
} else {
  const committed = new Map(readdirSync(reports).map((name) => [name, readFileSync(join(reports, name), 'utf8')]));
  const names = new Set([...current.keys(), ...committed.keys()]);
  const changed = [...names].filter((name) => current.get(name) !== committed.get(name));
  if (changed.length > 0) {
    console.error(`The public API differs from ${changed.join(', ')}.`);
    console.error('Run `npm run api`, and read the diff in api/: what was released must keep working.');
    process.exit(1);
  }
  console.log(`The public API matches its ${current.size} reports.`);
}
