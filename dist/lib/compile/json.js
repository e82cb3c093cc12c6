export const FORMATS = ['standard', 'structured', 'enki-10', 'enki-6'];
export const isFormat = (name) => FORMATS.includes(name);
