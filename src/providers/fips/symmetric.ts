import type { ApprovedFamily } from './self-test.js';

export const approvedSymmetric: ApprovedFamily = { algorithms: {}, knownAnswerTests: [] };
