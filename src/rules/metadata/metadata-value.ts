import type { YamlBlock } from '../../lesson/yaml/block.js';
import type { Context, Rule } from '../rule.js';
import { inFrontMatter } from '../support/example.js';
import { misspelling } from '../../text/nearest.js';
import { anyOf, quote } from '../../text/words.js';

function checkValue(yaml: YamlBlock, key: string, known: string[], context: Context): void {
  const value = yaml.data[key];
  if (typeof value !== 'string' || value === '' || known.includes(value)) return;
  const meant = misspelling(value, known);
  const advice = meant
    ? `Did you mean "${meant}"?`
    : `Use ${anyOf(known)}, or add it under "known" in the config.`;
  context.report({ at: yaml.at(key).range, message: `Unknown ${key} ${quote(value)}. ${advice}` });
}

export const metadataValue: Rule = {
  name: 'metadata-value',
  severity: 'warning',
  reason:
    'The app sorts and shows lessons by `type` and `category`, and knows a fixed set of each.',
  example: inFrontMatter('category: must know', 'category: must-know'),
  check({ yaml }, context) {
    if (!yaml) return;
    checkValue(yaml, 'type', context.known.types, context);
    checkValue(yaml, 'category', context.known.categories, context);
  },
};
