/**
 * A hook's functions change nothing themselves: they add a command to a log, which the next evaluation reads. So
 * calls made in one batch add up, and an evaluation that is thrown away loses none of them.
 */
export type CommandLog<Command> = readonly Command[];

/** The commands of the log that are not among those already handled. */
export function unhandled<Command>(log: CommandLog<Command>, handled: CommandLog<Command>): Command[] {
  return log.filter((command) => !handled.includes(command));
}
