import { replaceLine } from '../../lesson/source.js';
import type { YamlFault } from '../../lesson/yaml/read.js';
import { citing, type Rule, YAML_KINDS } from '../rule.js';
import { inFrontMatter } from '../support/example.js';
import { quote } from '../../text/words.js';

export const isRepeatedKey = (fault: YamlFault): boolean =>
  fault.reason === 'duplicated mapping key';

export const yamlDuplicateKey: Rule = {
  name: 'yaml-duplicate-key',
  severity: 'error',
  required: true,
  kinds: YAML_KINDS,
  reason: 'JSON holds one value for a key, so one of the two would be lost.',
  example: inFrontMatter('category: tip\ncategory: feature', 'category: feature'),
  check({ source, yaml }, context) {
    if (!yaml?.fault || yaml.fault.kind !== 'syntax') return;
    const start = yaml.start + yaml.fault.offset;
    // Keys such as 1 and 0x1 differ as typed, and a fault may lie hidden behind a repeated key.
    const repeated = isRepeatedKey(yaml.fault) ? yaml.layout.repeated : [];
    if (repeated.length === 0) {
      const message = `The YAML cannot be read here: ${yaml.fault.reason.slice(0, 200)}. Delete or mend this line.`;
      context.report({ at: source.lineRange(source.lineAt(start)), message });
    }
    for (const { name, range, first } of repeated) {
      const line = source.lineAt(range.start);
      const renamed = `${source.text.slice(source.offset(line), range.end)}-again-${range.end}`;
      context.report({
        at: range,
        message: citing(
          source.lineAt(first.start),
          (onLine) => `The key ${quote(name)} is already set ${onLine}. Keep one of the two.`,
        ),
        repair: name
          ? [replaceLine(line, renamed + source.text.slice(range.end, source.lineEnd(line)))]
          : [],
      });
    }
  },
};
