/** The shapes of the JSON. The schemas in the package are generated from these types. */
export const FORMATS = ['standard', 'enki-10', 'enki-6'];
export const isFormat = (name) => FORMATS.includes(name);
