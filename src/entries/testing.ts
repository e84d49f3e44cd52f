export { checkProvider } from '../interop/check-provider.js';
export type { ConformanceOptions } from '../kit/conformance/check-provider.js';
export { ConformanceError, type ConformanceReport } from '../kit/conformance/report.js';
export type { TestKey } from '../kit/conformance/samples.js';
