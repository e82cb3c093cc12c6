import { isMap } from '../../lesson/yaml/read.js';
const words = (text) => new Set(text.split(' '));
const PARENTS = words('root section headline questionHeadline questionCodeLine paragraph heading blockquote list listItem ' +
    'emphasis strong delete link linkReference table tableRow tableCell');
const LITERALS = words('text inlineCode code html questionCodeSegment');
const OTHERS = words('questionCode questionGap break thematicBreak image imageReference definition yaml');
const WITH_URL = words('link image definition');
const CHILD_TYPES = {
    list: words('listItem'),
    table: words('tableRow'),
    tableRow: words('tableCell'),
    questionCode: words('questionCodeLine'),
    questionCodeLine: words('questionCodeSegment questionGap text'),
};
const DEEPEST = 500;
/** An error that names a node by its type, its path and, if it has one, its line. */
export function badNode(node, path, problem) {
    const { type, name, position } = (isMap(node) ? node : {});
    const kind = typeof type === 'string' ? `"${type}" node` : 'node';
    const named = typeof name === 'string' ? ` "${name}"` : '';
    const line = position?.start?.line ? ` (line ${position.start.line})` : '';
    return new TypeError(`Cannot compile the ${kind}${named} at ${path}${line}: ${problem}.`);
}
function faultOf(node, parentType) {
    if (!isMap(node) || typeof node.type !== 'string')
        return 'it has no type';
    const { type } = node;
    if (!PARENTS.has(type) && !LITERALS.has(type) && !OTHERS.has(type))
        return 'its type is unknown';
    const isTopLevel = type === 'root' || (parentType !== 'root' && (type === 'section' || type === 'yaml'));
    if (parentType && (isTopLevel || CHILD_TYPES[parentType]?.has(type) === false))
        return `it is not allowed inside a "${parentType}" node`;
    if (PARENTS.has(type) && !Array.isArray(node.children))
        return 'it has no list of children';
    if (LITERALS.has(type) && typeof node.value !== 'string')
        return 'its value is not a string';
    if (WITH_URL.has(type) && typeof node.url !== 'string')
        return 'its url is not a string';
    if (type === 'questionCode' && !Array.isArray(node.children) && typeof node.value !== 'string')
        return 'it has neither children nor a value';
    return undefined;
}
/** Throws a `TypeError` unless `node` and all its descendants can be printed. */
export function validate(node, path, parentType = '', depth = 0) {
    if (depth > DEEPEST)
        throw badNode(node, `${path.slice(0, 60)}…`, 'the tree is too deep, or contains a cycle');
    const fault = faultOf(node, parentType);
    if (fault)
        throw badNode(node, path, fault);
    const { type, children } = node;
    if (!Array.isArray(children))
        return;
    for (const [index, child] of children.entries())
        validate(child, `${path}.children[${index}]`, type, depth + 1);
}
