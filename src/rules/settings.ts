/** What the config, and the library's options, may say about the rules. */
import type { Severity } from './rule.js';
import type { Known } from './support/known.js';

export type Level = Severity | 'off';

export const LEVELS: Level[] = ['error', 'warning', 'off'];

const LISTS = {
  'metadata-keys': 'metadataKeys',
  'manifest-keys': 'manifestKeys',
  types: 'types',
  categories: 'categories',
  levels: 'levels',
  aspects: 'aspects',
  'link-natures': 'linkNatures',
  languages: 'languages',
  formats: 'formats',
  settings: 'settings',
} as const;

export type KnownList = keyof typeof LISTS;

export const KNOWN_LISTS: Record<string, keyof Known> = LISTS;
