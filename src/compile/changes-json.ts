/** What differs for learners between two versions of a curriculum. Its schema is generated from these types. */

interface OfFile {
  /** The source in the later version, or in the earlier one if it is `removed`. */
  file: string;
}

interface OfQuestion extends OfFile {
  section: 'practice' | 'revision' | 'quiz' | 'game';
  /** Of a game, counting from 1. A round that is removed has the number that it had. */
  round?: number;
}

/** The correct answers differ, as they are shown. In a `bugSpot` they are the faulty lines, and in a `tetris` the item's side. */
export interface KeyChange extends OfQuestion {
  kind: 'key';
  /** Where the gaps have changed places, these follow their gaps, and so line up with `after`. */
  before: string[];
  /** Answers that differ only in bold or italic type are given as Markdown. */
  after: string[];
  /** Whether an answer that stays has changed sides or gaps. */
  flipped: boolean;
  /** The question is so reworded that its answers may no longer fit their gaps. `before` may equal `after`. */
  uncertain?: true;
  /** Items of the rubric have changed sides. `before` and `after` hold those of them that it accepts. */
  rubric?: true;
}

export interface QuestionChange extends OfQuestion {
  kind: 'question';
  /**
   * `answer style` is the Markdown of an answer whose text stays, and `language` that of a round's code.
   * `labels` are a tetris game's, and `order` is that of a game's rounds. Neither has a `round`.
   */
  parts: (
    | 'section'
    | 'language'
    | 'wording'
    | 'explanation'
    | 'wrong answers'
    | 'answer style'
    | 'labels'
    | 'order'
  )[];
  /** With the part `section`: the one that the question has moved from. */
  formerSection?: OfQuestion['section'];
}

export interface WholeQuestionChange extends OfQuestion {
  kind: 'question-added' | 'question-removed';
}

export interface SettingsChange extends OfFile {
  kind: 'settings';
  section: 'practice' | 'revision';
  /** Those that differ, such as `formats` and `rubric`. */
  keys: string[];
}

export interface TextChange extends OfFile {
  kind: 'text';
  /** `game` is Game Content that gives no rounds, or whose dividers or markers an app now reads otherwise. */
  section: 'headline' | 'content' | 'footnotes' | 'exercise' | 'game';
}

export interface MetadataChange extends OfFile {
  kind: 'metadata';
  /** Those that differ. */
  keys: string[];
}

export interface MoveChange extends OfFile {
  kind: 'moved';
  from: string;
  /** Whether the name that links and manifests know it by has changed. A manifest's is its folder's. */
  slugChanged: boolean;
}

/** On a manifest: the lessons, workouts or courses that it leads to. */
export interface ListChange extends OfFile {
  kind: 'listed' | 'unlisted' | 'reordered';
  /** For `reordered`, all that stay, in their new order. */
  names: string[];
}

/** `broken` and `mended` stop and start to compile. For `unknown`, the earlier text is unavailable. */
export interface FileChange extends OfFile {
  kind: 'added' | 'removed' | 'broken' | 'mended' | 'unknown';
}

export type Change =
  | KeyChange
  | QuestionChange
  | WholeQuestionChange
  | SettingsChange
  | TextChange
  | MetadataChange
  | MoveChange
  | ListChange
  | FileChange;

/** A question or a round with its answer key. */
export interface KeyedQuestion {
  section: OfQuestion['section'];
  round?: number;
  /** Markdown, with `???` for each gap. */
  prompt: string;
  /** In the order of the gaps. In a `bugSpot` they are the faulty lines, and in a `tetris` the item's side. */
  correct: string[];
  wrong: string[];
}

export interface CurriculumChanges {
  /** In the order of `file`. A file may have several. */
  changes: Change[];
  /** The files that were edited, with no change for learners. */
  unchanged: string[];
  /** The former paths of the lessons that a learner reached before and does not reach now, whatever the cause. */
  lost: string[];
  /** The present paths of the lessons that a learner reaches now and did not before. */
  gained: string[];
  /** The questions that are `question-added`, and those of the lessons that are `added` or `mended`. */
  newQuestions: (OfFile & KeyedQuestion)[];
}
