import type { Provider } from '../core/dispatch/provider.js';
import { checkAgainst, type ConformanceOptions } from '../kit/conformance/check-provider.js';
import type { ConformanceReport } from '../kit/conformance/report.js';
import defaultProvider from '../providers/default.js';

/**
 * Exercises a provider's key management and operations, against itself and against the default provider. It suits
 * any test runner: it rejects with a `ConformanceError` that lists every breach, and otherwise gives the report.
 * A provider that is malformed or fails to load rejects with the error that `context.load` throws.
 */
export function checkProvider(provider: Provider, options?: ConformanceOptions): Promise<ConformanceReport> {
  return checkAgainst(defaultProvider, provider, options);
}
