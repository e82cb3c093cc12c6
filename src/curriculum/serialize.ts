/** The bytes of an output file. */
export const serialize = (json: object): Buffer =>
  Buffer.from(`${JSON.stringify(json, null, 2)}\n`);
