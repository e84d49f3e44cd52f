import type { Syntax } from './arguments.js';
import type { Session } from './session.js';

/** A subcommand. `Name` is the name of any of its options. */
export interface Command<Name extends string = string> extends Syntax<Name> {
  /** Gives false for a failure that it has reported already. If it throws, the `-out` file stays as it was. */
  run(session: Session<Name>): Promise<boolean>;
}

/** Infers the names of the options, so that a misspelt one does not compile. */
export function defineCommand<Name extends string>(command: Command<Name>): Command<Name> {
  return command;
}
