import type { YamlBlock } from '../../lesson/yaml/block.js';
import type { Context, Rule } from '../rule.js';
import { inFrontMatter } from '../support/example.js';
import { misspelling } from '../../text/nearest.js';
import { quote } from '../../text/words.js';

export function reportMisspeltKeys(yaml: YamlBlock, known: string[], context: Context): void {
  for (const key in yaml.data) {
    const meant = !known.includes(key) && misspelling(key, known);
    if (!meant) continue;
    const place = yaml.at(key);
    context.report({
      at: place.key ?? place.range,
      message: `Unknown key ${quote(key)}. Did you mean "${meant}"?`,
    });
  }
}

export const metadataKey: Rule = {
  name: 'metadata-key',
  severity: 'warning',
  reason: 'The app passes over a misspelt key. A key unlike any known one is left alone.',
  example: inFrontMatter('auhtor: enki', 'author: enki'),
  check({ yaml }, context) {
    if (yaml) reportMisspeltKeys(yaml, context.known.metadataKeys, context);
  },
};
