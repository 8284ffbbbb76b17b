export interface PublishedProblem {
  /** As REST would answer. */
  status: number;
  detail: string;
  /** Pointers are into the CloudEvent, so those into its body begin with `/data`. */
  errors: { pointer: string; detail: string }[];
}

/** Where on the command topic a message is. */
export interface CommandPlace {
  partition: number;
  offset: string;
}

/** Of an application, any other file, or a retired incumbent. */
export interface ApplicationReceipt {
  id: string;
  status: string;
  revision: number;
}

export interface IncumbentsReceipt {
  revision: number;
  added: number;
  changed: number;
  unchanged: number;
}

/** The command is stored. A repeat gets the first result again. */
export interface CommandAccepted extends CommandPlace {
  commandId: string;
  result: ApplicationReceipt | IncumbentsReceipt;
}

/** The command was not carried out, and is on the dead-letter topic. */
export interface CommandRefused extends CommandPlace {
  commandId: string;
  problem: PublishedProblem;
}

/** A message that was not carried out. Its headers are left out, and whatever in it looks like a token is masked. */
export interface DeadLetter extends CommandPlace {
  /** Where the message had a readable one. */
  commandId?: string;
  problem: PublishedProblem;
  /** The first 100 KiB of the message's value, as UTF-8. */
  value: string | null;
  valueBytes: number;
}
