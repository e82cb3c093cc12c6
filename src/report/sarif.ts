import { RULES } from '../rules/all.js';
import { HOME_URL, VERSION } from '../version.js';
import { inertJson } from './printable.js';
import { type Reported, ruleUrl } from './reported.js';

export const encodePath = (path: string): string =>
  path
    .split('/')
    .map((part) =>
      encodeURIComponent(part).replace(/[()*!']/g, (mark) => `%${mark.charCodeAt(0).toString(16)}`),
    )
    .join('/');

/** SARIF 2.1.0. */
export function sarifReport(problems: Reported[]): string {
  const rules = RULES.map(({ name, reason, severity }) => ({
    id: name,
    shortDescription: { text: name.replaceAll('-', ' ') },
    fullDescription: { text: reason },
    help: { text: `${reason} ${ruleUrl(name)}` },
    helpUri: ruleUrl(name),
    defaultConfiguration: { level: severity },
  }));
  const results = problems.map(
    ({ file, rule, severity, message, line, column, endLine, endColumn }) => ({
      ruleId: rule,
      ruleIndex: rules.findIndex(({ id }) => id === rule),
      level: severity,
      message: { text: message },
      locations: [
        {
          physicalLocation: {
            artifactLocation: { uri: encodePath(file) },
            region: { startLine: line, startColumn: column, endLine, endColumn },
          },
        },
      ],
    }),
  );
  const driver = { name: 'compile-json', version: VERSION, informationUri: HOME_URL, rules };
  return inertJson({
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [{ tool: { driver }, columnKind: 'utf16CodeUnits', results }],
  });
}
