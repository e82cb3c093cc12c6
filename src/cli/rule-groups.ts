/** Sorts the rules by subject, for the list that `explain` prints. */

import {
  AMONG_OTHERS_RULES,
  MANIFEST_RULES,
  MANIFEST_SYNTAX_RULES,
} from '../rules/across-files/all.js';
import { RULES } from '../rules/all.js';
import { METADATA_RULES, SETTINGS_RULES } from '../rules/metadata/all.js';
import { OPINION_RULES } from '../rules/opinion/all.js';
import { PROSE_RULES } from '../rules/prose/all.js';
import { QUESTION_RULES } from '../rules/question/all.js';
import type { Rule } from '../rules/rule.js';
import { STYLE_RULES } from '../rules/style/all.js';
import { compareText } from '../text/order.js';

interface Group {
  title: string;
  /** The group's rules, taken from a list that src/rules exports. */
  listed?: Rule[];
  /** Matches the names of the group's rules that are not in such a list. */
  named?: RegExp;
}

/** This group takes every rule that no other group claims, so that no rule is left out. */
const SECTIONS: Group = { title: 'Headline and sections' };

const GROUPS: Group[] = [
  { title: 'Files and limits', named: /^(?:file|output|artifact|symlink|merge|nesting|block)-/ },
  { title: 'Front matter and YAML', listed: METADATA_RULES, named: /^(?:front-matter|yaml|rule)-/ },
  SECTIONS,
  { title: 'Questions', listed: [...QUESTION_RULES, ...SETTINGS_RULES], named: /^gap-/ },
  { title: 'Games', named: /^game-/ },
  { title: 'Footnotes', named: /^footnote/ },
  { title: 'Prose and code', listed: PROSE_RULES },
  {
    title: 'Manifests and links between files',
    listed: [...MANIFEST_SYNTAX_RULES, ...MANIFEST_RULES, ...AMONG_OTHERS_RULES],
  },
  { title: "Enki's house style", listed: STYLE_RULES },
  { title: 'A second reader', listed: OPINION_RULES },
];

const groupOf = ({ name }: Rule): Group =>
  GROUPS.find(
    ({ listed, named }) => named?.test(name) || listed?.some((rule) => rule.name === name),
  ) ?? SECTIONS;

export function rulesByGroup(): { title: string; rules: Rule[] }[] {
  const sorted = RULES.toSorted((a, b) => compareText(a.name, b.name));
  return GROUPS.map((group) => ({
    title: group.title,
    rules: sorted.filter((rule) => groupOf(rule) === group),
  }));
}
