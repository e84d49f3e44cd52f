import type { ApprovedFamily } from './self-test.js';

export const approvedMlKem: ApprovedFamily = { algorithms: {}, knownAnswerTests: [] };
