import { POINT_FORMATS } from '../../../../ec/point-encoding.js';
import { EC_PARAMS } from '../params.js';

/** What a file can say of a key. */
export const EC_FILE_PARAMS = EC_PARAMS.extend({ 'generator-format': { type: 'utf8-string', values: POINT_FORMATS } });
