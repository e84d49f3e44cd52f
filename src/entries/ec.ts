export { EcGroup, EcPoint } from '../ec/group.js';
export { EcKey } from '../ec/key.js';
export { EcdsaSignature } from '../ec/signature.js';
