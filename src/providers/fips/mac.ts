import type { ApprovedFamily } from './self-test.js';

export const approvedMac: ApprovedFamily = { algorithms: {}, knownAnswerTests: [] };
