import type { Rule } from '../rule.js';
import { linkNature } from './link-nature.js';
import { linkSyntax } from './link-syntax.js';
import { metadataKey } from './metadata-key.js';
import { metadataValue } from './metadata-value.js';

export const METADATA_RULES: Rule[] = [linkSyntax, linkNature, metadataKey, metadataValue];
