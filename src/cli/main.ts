#!/usr/bin/env node
import { dispatch } from './dispatch.js';
import { report } from './errors.js';

// A provider may fail outside any call, or leave a handle open. Neither may give a stack trace or a hang.
process.on('uncaughtException', (error) => {
  report('evpkit', error);
  process.exit(1);
});
process.exit(await dispatch(process.argv.slice(2)));
