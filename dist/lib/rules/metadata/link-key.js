import { inFrontMatter } from '../support/example.js';
import { rewrite } from '../support/rewrite.js';
import { rewriteAsList } from './yaml-values.js';
export const linkKey = {
    name: 'link-key',
    severity: 'warning',
    fixes: {
        unsafe: 'Renames the key to `links`, unless that is set too. An exercise may have been meant.',
    },
    reason: '`link` is the one address at which an exercise is done. Further reading goes under `links`, and is not shown from anywhere else.',
    example: inFrontMatter("link:\n  - '[Queues](https://example.org){article}'", "links:\n  - '[Queues](https://example.org){article}'"),
    check({ source, yaml }, context) {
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
