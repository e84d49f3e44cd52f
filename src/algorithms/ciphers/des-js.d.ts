declare module 'des.js' {
  interface Engine {
    create(options: { type: 'encrypt' | 'decrypt'; key: Uint8Array; padding: boolean }): {
      /** Takes in `data`, and returns all the output that is due. */
      final(data: Uint8Array): number[];
    };
  }
  const engines: { DES: Engine; EDE: Engine };
  export default engines;
}
