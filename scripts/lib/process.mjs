import { spawnSync } from 'node:child_process';

// On Windows npm and pnpm are batch files, which only a shell runs. It would read the > of a selector as a redirection.
const shell = process.platform === 'win32';
const quoted = (args) => (shell ? args.map((arg) => `"${arg}"`) : args);

/** Runs a command with its output shown, and ends this process if it fails. */
export function run(command, args, options) {
  const { status, error } = spawnSync(command, quoted(args), { stdio: 'inherit', shell, ...options });
  if (error) console.error(`Could not run ${command}: ${error.message}`);
  if (status !== 0) process.exit(status ?? 1);
}

/** Returns what a command prints. If it fails, throws an error that holds all of its output. */
export function capture(command, args, options) {
  const { status, error, stdout, stderr } = spawnSync(command, quoted(args), { encoding: 'utf8', shell, ...options });
  if (status !== 0) throw new Error(`${command} ${args.join(' ')} failed.\n${error?.message ?? stdout + stderr}`);
  return stdout;
}
