import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import Ajv from 'ajv';
import AjvDraft4 from 'ajv-draft-04';
import addFormats from 'ajv-formats';
import { PROJECT } from './files.js';

function checker(ajv, path) {
  const validate = ajv.compile(JSON.parse(readFileSync(join(PROJECT, path), 'utf8')));
  return (value) =>
    validate(value)
      ? []
      : validate.errors.map(({ instancePath, message }) => `${instancePath} ${message}`);
}

/** Each gives a function from a value to the ways it breaks the schema. */
export const shippedSchema = (name) =>
  checker(new Ajv({ allowUnionTypes: true }), `dist/schema/${name}.json`);

export const sarifSchema = () =>
  checker(
    addFormats(new AjvDraft4({ strict: false, unicodeRegExp: false })),
    'node_modules/@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json',
  );
