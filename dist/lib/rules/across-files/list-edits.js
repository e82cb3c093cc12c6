/**
 * Adds and removes names in a manifest's lists. YAML can write a list in many ways, so each
 * candidate edit is parsed again, and is used only if it changes nothing but that name.
 */
import { manifestData } from '../../lesson/manifest.js';
import { deleteLines, insertLines, replaceLine } from '../../lesson/source.js';
import { asList, isMap } from '../../lesson/yaml/map.js';
const valueAt = (data, path) => path.reduce((holder, step) => holder?.[step], data);
/**
 * Serialises the data for comparison, with the list at `path` replaced by `names`. It then makes no
 * difference whether the YAML had a list, a single name or no key there.
 */
function withNamesAt(data, [step, ...rest], names) {
    if (step === undefined)
        return JSON.stringify(names);
    const { [step]: inner, ...others } = isMap(data) ? data : {};
    return JSON.stringify(others) + withNamesAt(inner, rest, names);
}
/**
 * Returns the first candidate edit that makes the list at `path` equal `names` and changes no other
 * data.
 */
function firstThatGives(manifest, path, names, candidates) {
    const expected = withNamesAt(manifestData(manifest.yaml), path, names);
    const found = candidates.find((edit) => {
        const { yaml } = manifest.edited([edit]);
        const data = yaml && !yaml.fault && manifestData(yaml);
        return data && withNamesAt(data, path, asList(valueAt(data, path))) === expected;
    });
    return found && [found];
}
/**
 * Returns the YAML lines that add a new key with `name` under it. `game` takes a single name, and
 * every other key a list.
 */
function newKeyLines([key, section], name) {
    if (key === 'game')
        return [`game: ${name}`];
    return section === undefined
        ? [`${key}:`, `  - ${name}`]
        : [`${key}:`, `  '${section}':`, `    - ${name}`];
}
function waysToAdd({ source, yaml }, path, length, name) {
    if (length > 0) {
        const line = source.lineAt(yaml.at(...path, length - 1).range.end);
        const text = source.line(line);
        return [
            insertLines(line + 1, `${/^\s*-\s+/.exec(text)?.[0] ?? ''}${name}`),
            replaceLine(line, text.replace(/\s*\](?=[^\]]*$)/, () => `, ${name}]`)),
        ];
    }
    const line = source.lineAt(yaml.keyAt(...path).start);
    const bare = source.line(line).replace(/:\s*(?:\[\s*\]|\{\s*\})/, ':');
    const [first, ...rest] = newKeyLines(path, name);
    return [
        replaceLine(line, rest.length > 0 ? bare : first, ...rest),
        replaceLine(line, bare, `${/^ */.exec(bare)[0]}  - ${name}`),
        insertLines(source.previousFilled(yaml.fences.close) + 1, first, ...rest),
    ];
}
/** Adds a name to the end of the list at `path`. */
export function addName(manifest, path, name) {
    if (!manifest.yaml || manifest.yaml.fault)
        return undefined;
    const names = asList(valueAt(manifestData(manifest.yaml), path));
    // Any name but a simple word is quoted, since YAML could read it as a number, a keyword or
    // syntax.
    const isPlain = /^[a-z][\w-]*$/i.test(name) && !/^(?:null|true|false)$/i.test(name);
    const typed = isPlain ? name : `'${name.replaceAll("'", "''")}'`;
    const ways = waysToAdd(manifest, path, names.length, typed);
    return firstThatGives(manifest, path, [...names, name], ways);
}
/** Removes the name at `path`, which is either an item of a list or the only value of its key. */
export function dropName(manifest, path) {
    const { source, yaml } = manifest;
    const index = path.at(-1);
    const listPath = typeof index === 'number' ? path.slice(0, -1) : path;
    const names = asList(valueAt(manifestData(yaml), listPath));
    const { start, end } = yaml.at(...path).range;
    const line = source.lineAt(start);
    const before = source.text.slice(source.offset(line), start).replace(/['"]$/, '');
    const after = source.text.slice(end, source.lineEnd(line)).replace(/^['"]/, '');
    const kept = names.filter((_, each) => each !== (typeof index === 'number' ? index : 0));
    return firstThatGives(manifest, listPath, kept, [
        deleteLines(line),
        replaceLine(line, before.replace(/,\s*$/, '') + after),
        replaceLine(line, before + after.replace(/^\s*,\s*/, '')),
    ].filter((edit) => !/\[\s*,/.test(edit.insert.join())));
}
