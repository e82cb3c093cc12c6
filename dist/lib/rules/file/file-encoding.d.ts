import type { Undecodable } from '../../lesson/encoding.js';
import { type Problem } from '../problem.js';
import { type Rule } from '../rule.js';
export declare const fileEncoding: Rule;
export declare function undecodable({ refused, readable }: Undecodable): Problem;
