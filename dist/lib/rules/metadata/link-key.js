import { deleteLines } from '../../lesson/source.js';
import { YamlBlock } from '../../lesson/yaml/block.js';
import { inFrontMatter } from '../support/example.js';
import { rewrite } from '../support/rewrite.js';
import { mayHaveLostKeys } from './misread.js';
import { rewriteAsList } from './yaml-values.js';
function reportEmptyLinks(yaml, context) {
    const at = yaml.keyAt('links');
    const line = yaml.source.lineAt(at.start);
    context.report({
        at,
        message: 'With nothing under it, "links" is null in the JSON, and not a list. Add a link, or delete the key.',
        unsafeFix: /^links: *(?:null|~)? *$/.test(yaml.source.line(line)) ? [deleteLines(line)] : [],
    });
}
export const linkKey = {
    name: 'link-key',
    summary: '`link` confused with `links`',
    severity: 'warning',
    fixes: {
        unsafe: 'Renames the key to `links`, unless that is set too. An exercise may have been meant. Deletes an empty `links`.',
    },
    reason: '`link` is the one address at which an exercise is done. Further reading goes under `links`, and is not shown from anywhere else. An empty `links` is null in the JSON.',
    example: inFrontMatter("link:\n  - '[Queues](https://example.org){article}'", "links:\n  - '[Queues](https://example.org){article}'"),
    check({ source, yaml }, context) {
        if (yaml?.data.links === null && !mayHaveLostKeys(context))
            reportEmptyLinks(yaml, context);
        const link = yaml?.data.link;
        if (!yaml || !link)
            return;
        const { data } = yaml;
        const isList = Array.isArray(link);
        if (!isList && (data.type === 'exercise' || 'linkType' in data))
            return;
        const place = yaml.at('link');
        const at = place.key ?? place.range;
        if (data.type === 'exercise') {
            const message = `An exercise's "link" is one address, not a list. Put further reading under "links".`;
            return context.report({ at, message });
        }
        const [edit] = isList
            ? rewrite(source, at, 'link')
            : rewriteAsList(source, place, [place.typed?.trim() ?? '']);
        const insert = edit?.insert.with(0, edit.insert[0].replace('link', 'links'));
        const isFree = !('links' in data) && source.text.slice(at.start, at.end) === 'link';
        context.report({
            at,
            message: `Only an exercise has a "link", so this is not shown. ${isFree ? 'Type "links", with a list under it' : 'Move it under "links"'}.`,
            unsafeFix: edit && insert && isFree ? [{ ...edit, insert }] : [],
        });
    },
};
