import { askingOf, settingsKeyOf } from '../lesson/asking.js';
import { answerLinesIn } from '../questions/answer-lines.js';
import { placeName } from '../questions/asked.js';
import { rubricItemId, rubricItems } from './answer-keys.js';
import { documentOf } from './found.js';
function rubricLine({ source, yaml }, change) {
    const [section, id] = [placeName(change), rubricItemId(change.after[0] ?? change.before[0])];
    const { list, index } = rubricItems({ asking: askingOf(yaml.data, section) }).find(({ text }) => rubricItemId(text) === id);
    return source.lineAt(yaml.at(settingsKeyOf(section), 'rubric', list, index).range.start) + 1;
}
/**
 * Returns the line number, counted from 1, at which to report a changed answer key. That is the line of the
 * first correct answer that differs, or of the rubric item that went from accepted to refused or back.
 */
export function answerKeyLine(version, change) {
    const document = documentOf(version);
    if (change.rubric)
        return rubricLine(document, change);
    const lines = answerLinesIn(document)(change);
    const gap = change.after.findIndex((text, index) => text !== change.before[index]);
    return lines[gap] ?? lines[0] ?? 1;
}
