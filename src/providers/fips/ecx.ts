import type { ApprovedFamily } from './self-test.js';

export const approvedEcx: ApprovedFamily = { algorithms: {}, knownAnswerTests: [] };
