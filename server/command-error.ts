/** A failure that the user can mend. The command prints its message alone, and exits with 1. */
export class CommandError extends Error {}
