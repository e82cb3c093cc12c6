import { Document } from '../lesson/document.js';
import { fastReader } from '../lesson/markdown/fast-reader.js';
import { Source } from '../lesson/source.js';
import { isMap } from '../lesson/yaml/read.js';
import { RULE_NAMES, ruleNamed } from '../rules/by-name.js';
import { check } from '../rules/check.js';
import { Draft } from '../rules/draft.js';
import { isError, plainProblem } from '../rules/problem.js';
import { KNOWN_LISTS, levelFault } from '../rules/settings.js';
import { KNOWN } from '../rules/support/known.js';
import { nearest } from '../text/nearest.js';
import { anyOf, quote } from '../text/words.js';
import { ConfigError } from './errors.js';
import { patternFault } from './patterns.js';
export const CONFIG_RULE = 'config';
/**
 * Parses the config's text. If there are mistakes, throws one `ConfigError` that lists them all.
 */
export function parseConfig(file, text) {
    const source = new Source(text);
    // The config is plain YAML like a manifest, so it is checked as a manifest to get the same
    // messages for syntax errors.
    const document = new Document(source, 'manifest', fastReader);
    const reader = new ConfigReader(source, document.yaml);
    const syntax = check(document).filter(isError).map(plainProblem);
    const data = reader.read();
    const problems = [...syntax, ...reader.problems].sort((a, b) => a.line - b.line);
    if (problems.length > 0)
        throw new ConfigError(file, problems, source.lines);
    return data;
}
class ConfigReader {
    source;
    yaml;
    problems = [];
    constructor(source, yaml) {
        this.source = source;
        this.yaml = yaml;
    }
    read() {
        const top = this.map(this.yaml.data, [], 'key', ['rules', 'overrides', 'ignore', 'known']);
        const known = { ...KNOWN };
        for (const [key, names] of Object.entries(this.map(top.known, ['known'], 'list', Object.keys(KNOWN_LISTS)))) {
            const list = KNOWN_LISTS[key];
            known[list] = [...known[list], ...this.strings(names, ['known', key])];
        }
        return {
            rules: this.levels(top.rules, ['rules']),
            overrides: this.overrides(top.overrides ?? []),
            ignore: this.globs(top.ignore, ['ignore']),
            known,
        };
    }
    overrides(value) {
        if (!Array.isArray(value)) {
            this.report(['overrides'], '"overrides" must be a list, each item with "files" and "rules".');
            return [];
        }
        return value.map((item, index) => {
            const path = ['overrides', index];
            const before = this.problems.length;
            const { files, rules } = this.map(item, path, 'key', ['files', 'rules']);
            const override = {
                files: this.globs(files, [...path, 'files']),
                rules: this.levels(rules, [...path, 'rules']),
            };
            if (this.problems.length === before && (override.files.length === 0 || !rules)) {
                this.report(path, 'An override needs both "files" and "rules".');
            }
            return override;
        });
    }
    levels(value, path) {
        const levels = new Map();
        for (const [name, typed] of Object.entries(this.map(value, path, 'rule', RULE_NAMES))) {
            const fault = levelFault(ruleNamed(name), typed);
            if (fault)
                this.report([...path, name], fault);
            else
                levels.set(name, typed);
        }
        return levels;
    }
    /**
     * Returns the entries of a map whose keys are in `keys`, and reports every other key as unknown.
     */
    map(value, path, noun, keys) {
        if (value === null || value === undefined)
            return {};
        if (!isMap(value)) {
            this.report(path, `Expected lines of "${noun}: value" here.`);
            return {};
        }
        for (const key of Object.keys(value).filter((key) => !keys.includes(key))) {
            const meant = nearest(key, keys, keys.length > 10 ? undefined : 3);
            const advice = meant ? `Did you mean "${meant}"?` : `Use ${anyOf(keys)}.`;
            this.report([...path, key], `Unknown ${noun} ${quote(key)}. ${advice}`, 'key');
        }
        return Object.fromEntries(Object.entries(value).filter(([key]) => keys.includes(key)));
    }
    strings(value, path, faultOf) {
        if (value === null || value === undefined)
            return [];
        const items = Array.isArray(value) ? value : [value];
        return items.filter((item, index) => {
            const fault = typeof item === 'string' ? faultOf?.(item) : "must be text: put it in 'single quotes'";
            if (fault)
                this.report([...path, index], `This entry ${fault}.`);
            return !fault;
        });
    }
    globs(value, path) {
        return this.strings(value, path, patternFault);
    }
    report(path, message, part = 'value') {
        const { key, range } = this.yaml.at(...path);
        const position = new Draft(this.source).position((part === 'key' && key) || range);
        this.problems.push({ ...position, severity: 'error', rule: CONFIG_RULE, message });
    }
}
