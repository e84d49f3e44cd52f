export { keySchema, type KeySchemaOptions, paramsSchema } from '../interop/zod.js';
