import { LIMITS } from '../../lesson/limits.js';
import { YAML_KINDS } from '../rule.js';
import { inFrontMatter } from '../support/example.js';
const SIZE = `${LIMITS.expandedYaml / 1024 / 1024} MiB`;
export const yamlGrowth = {
    name: 'yaml-growth',
    summary: 'aliases that grow too large',
    severity: 'error',
    required: true,
    kinds: YAML_KINDS,
    reason: `JSON has no aliases, so each is written out in full. They may expand to ${SIZE}, and YAML may nest ${LIMITS.nesting} deep.`,
    example: inFrontMatter('tags: &all [queue, *all]', 'tags: &all [queue]\ntopics: *all'),
    check({ source, yaml }, context) {
        const kind = yaml?.fault?.kind;
        if (kind !== 'too-deep' && kind !== 'too-large')
            return;
        const start = yaml.start + yaml.fault.offset;
        context.report({
            at: { start, end: source.lineEnd(source.lineAt(start)) },
            message: kind === 'too-deep'
                ? `The YAML is nested more than ${LIMITS.nesting} levels deep, which is the limit. Flatten it.`
                : `This alias makes the YAML grow past the limit of ${SIZE}. Write the value out instead.`,
        });
    },
};
