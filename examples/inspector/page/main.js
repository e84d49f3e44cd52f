import { Background } from './background.js';
import { startConversion } from './conversion.js';
import { startDetails } from './details.js';
import { startQueries } from './queries.js';
import { startSource } from './source.js';

const keys = new Background();
const panels = [startDetails(keys), startConversion(keys)];
startSource(keys, (report) => panels.forEach((show) => show(report)));

// A worker of its own, because that of the keys may be busy, or ended in mid-job.
startQueries(new Background());
