declare module 'bcrypt-pbkdf' {
  const bcrypt: {
    /** One bcrypt hash of two SHA-512 digests, into the 32 bytes of `output`. */
    hash(pass: Uint8Array, salt: Uint8Array, output: Uint8Array): void;
  };
  export default bcrypt;
}
