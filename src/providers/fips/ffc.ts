import type { ApprovedFamily } from './self-test.js';

export const approvedFfc: ApprovedFamily = { algorithms: {}, knownAnswerTests: [] };
