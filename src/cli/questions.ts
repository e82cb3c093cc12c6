import { join } from 'node:path';
import { changedQuestions } from '../changes/changed-questions.js';
import { inLearnersOrder } from '../curriculum/tree/around.js';
import { sheetOf } from '../questions/sheet.js';
import { leftOutNote, narrowed, posedLessons, survey } from '../questions/survey.js';
import { listingAs, listingOf } from '../report/questions/listing.js';
import { sheetAs } from '../report/questions/sheet.js';
import { count } from '../text/words.js';
import type { Arguments } from './arguments.js';
import { configNotes } from './notes.js';
import { shownPath } from './paths.js';
import { readSelection } from './selection.js';
import { settingOf } from './setting.js';
import { print, screenOf, printNotice } from './terminal.js';

export async function runQuestions(args: Arguments): Promise<void> {
  const { blind, since, questionsReporter: format } = args;
  const setting = settingOf(args);
  configNotes(setting).forEach(printNotice);
  const selection = await readSelection(args, setting);
  selection.notes.forEach(printNotice);
  const { curriculum, build, root } = selection;
  const wants = changedQuestions(selection.comparisons);
  const surveyed = narrowed(survey(curriculum, inLearnersOrder(curriculum, build.files)), wants);

  const { paint } = screenOf(process.stdout);
  const withShownPath = <Lesson extends { file: string }>(lesson: Lesson): Lesson => ({
    ...lesson,
    file: shownPath(join(root, lesson.file)),
  });
  const posed = blind ? posedLessons(surveyed) : undefined;
  print(
    posed
      ? sheetAs(format, sheetOf(posed.map(withShownPath)), paint)
      : listingAs(format, listingOf(curriculum, surveyed).map(withShownPath), paint),
  );

  const lessons: { questions: unknown[] }[] = posed ?? surveyed.lessons;
  const total = lessons.reduce((sum, { questions }) => sum + questions.length, 0);
  const counts = `${count(total, since === undefined ? 'question' : 'new or changed question')} in ${count(lessons.length, 'lesson')}.`;
  printNotice([counts, leftOutNote(surveyed, blind) ?? []].flat().join(' '));
}
