/** The only source of legal time, so that tests can move it. Leases and timeouts use the monotonic clock instead. */
export class Clock {
  now(): Date {
    return new Date();
  }
}
