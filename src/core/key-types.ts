/**
 * The parameter tables of each known key type, by its name in upper case and then by operation.
 * Add a type by declaration merging:
 *
 * ```ts fragment
 * declare module 'evpkit' {
 *   interface KeyTypes {
 *     TOY: { keymgmt: typeof TOY_PARAMS; signature: typeof TOY_SIGNATURE_PARAMS };
 *   }
 * }
 * ```
 */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- filled by declaration merging
export interface KeyTypes extends BuiltInKeyTypes {}

/** Each built-in key type adds itself here. TypeScript loses members of an interface that is merged through two paths. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- filled by declaration merging
export interface BuiltInKeyTypes {}
