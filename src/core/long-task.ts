import type { Task } from '../common/task.js';

export { runSync as runLongTask, runAsync as runLongTaskAsync, type Task as LongTask } from '../common/task.js';
export type Pausing<Result> = Task<Result>;
