import type { ApprovedFamily } from './self-test.js';

export const approvedRsa: ApprovedFamily = { algorithms: {}, knownAnswerTests: [] };
