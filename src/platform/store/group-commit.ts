/**
 * Lets concurrent writes share a commit, and so one wait for the disk: the first in a turn of the event loop is stored
 * at once, and the rest together at the turn's end. None is answered before its commit has returned.
 */
export class GroupCommit<Write, Result> {
  private readonly waiting: { write: Write; resolve(result: Result): void; reject(error: unknown): void }[] = [];
  private isGathering = false;

  /** `commit` stores all that it is given or nothing, and gives a result for each. */
  constructor(private readonly commit: (writes: Write[]) => Result[]) {}

  add(write: Write): Result | Promise<Result> {
    if (this.isGathering) return new Promise((resolve, reject) => this.waiting.push({ write, resolve, reject }));
    this.isGathering = true;
    setImmediate(() => {
      this.isGathering = false;
      this.flush();
    });
    return this.commit([write])[0];
  }

  flush(group = this.waiting.splice(0)): void {
    if (group.length === 0) return;
    try {
      this.commit(group.map(({ write }) => write)).forEach((result, i) => group[i].resolve(result));
    } catch (error) {
      // One write's failure must not be another's.
      if (group.length === 1) group[0].reject(error);
      else for (const each of group) this.flush([each]);
    }
  }
}
