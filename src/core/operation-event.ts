import type { ErrorCode } from '../common/errors.js';

/** What a context's `onOperation` is told when an operation on a key ends. It holds no key, data or parameter. */
export interface OperationEvent {
  /** The method of `PKey`. An async twin or a stream has the name of the plain call. */
  readonly operation:
    | 'generate'
    | 'generateParameters'
    | 'check'
    | 'sign'
    | 'verify'
    | 'signDigest'
    | 'verifyDigest'
    | 'verifyRecover'
    | 'derive'
    | 'encapsulate'
    | 'decapsulate'
    | 'encrypt'
    | 'decrypt';
  /** Such as `ECDSA`. For a generation or a check, the key's type. */
  readonly algorithm: string;
  /** Such as `EC`. */
  readonly keyType: string;
  /** The provider that did the work, or after a failure the last that was given it. */
  readonly provider: string;
  /**
   * Only for an algorithm with `fips=yes`: false if its policy refused the work, a parameter waived a rule,
   * or a key whose `fips-indicator` is 0 was generated or protected something.
   */
  readonly approved?: boolean;
  /** Only if the operation failed. */
  readonly error?: ErrorCode;
}
