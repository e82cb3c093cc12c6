import type { KeyChange } from '../compile/changes-json.js';
import type { Asked } from './asked.js';
import type { Found } from './found.js';
type Place = Pick<KeyChange, 'section' | 'round'>;
export declare function compareAsked(place: Place, before?: Asked, after?: Asked): Found[];
export {};
