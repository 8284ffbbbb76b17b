/**
 * Lets the writes of one turn of the event loop share a commit, and so one wait for the disk. `commit` stores all that
 * it is given or nothing, and gives a result for each. No write is answered before its commit has returned.
 */
export class GroupCommit<Write, Result> {
  private waiting: (PromiseWithResolvers<Result> & { write: Write })[] = [];

  constructor(private readonly commit: (writes: Write[]) => Result[]) {}

  add(write: Write): Promise<Result> {
    const answer = Promise.withResolvers<Result>();
    if (this.waiting.push({ ...answer, write }) === 1) setImmediate(() => this.flush());
    return answer.promise;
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
