export { fromKeyObject, toKeyObject } from '../interop/key-object.js';
export { default } from '../providers/node/index.js';
