import { EvpError } from '../../common/errors.js';

/** What `checkProvider` found. Each entry is a sentence that starts with the algorithm that it is about. */
export interface ConformanceReport {
  readonly provider: string;
  readonly passed: readonly string[];
  /** What could not be checked, and why: mostly work that the provider declined. */
  readonly skipped: readonly string[];
  readonly breaches: readonly string[];
}

/** A provider broke its contract. The code is `ERR_INVALID_PROVIDER`, and the message lists every breach. */
export class ConformanceError extends EvpError {
  readonly report: ConformanceReport;

  constructor(report: ConformanceReport) {
    const list = report.breaches.map((breach) => `\n- ${breach}`).join('');
    super('ERR_INVALID_PROVIDER', `The provider "${report.provider}" does not pass:${list}`);
    this.report = report;
  }
}
