/** What differs for learners between two versions of a curriculum. Its schema is generated from these types. */
interface OfFile {
    /** The path of the source file in the later version, or in the earlier version if the file is `removed`. */
    file: string;
}
interface OfQuestion extends OfFile {
    section: 'practice' | 'revision' | 'quiz' | 'game';
    /** The number of a game's round, counting from 1. A removed round has the number that it had before. */
    round?: number;
}
/**
 * A change to the correct answers that a learner would notice. In a round of a `bugSpot` game, the
 * answers are the faulty lines of code. In a `tetris` game, where learners sort items to two labelled
 * sides, an item's answer is the label of its side.
 */
export interface KeyChange extends OfQuestion {
    kind: 'key';
    /**
     * The former correct answers. If the gaps were reordered, these are reordered too, so that they line up
     * with `after`.
     */
    before: string[];
    /**
     * The present correct answers. If the old and new answers differ only in bold or italic type, they
     * are given as Markdown so that the difference shows.
     */
    after: string[];
    /**
     * Whether an answer that is in both versions changed from wrong to correct, changed from correct to
     * wrong, or moved to another gap.
     */
    flipped: boolean;
    /**
     * Set if the question was reworded so much that its answers may no longer fit their gaps. `before`
     * may then equal `after`.
     */
    uncertain?: true;
    /**
     * Set if items in the rubric (the guide for grading a free-form answer) changed from accepted to
     * refused, or the reverse. Of those items, `before` lists the ones that were accepted, and `after`
     * lists the ones that are accepted now.
     */
    rubric?: true;
}
export interface QuestionChange extends OfQuestion {
    kind: 'question';
    /**
     * The parts that changed. `answer style` means that an answer's Markdown changed but its text did
     * not. Three parts apply only to games: `language` is the language of the code in a round, `labels`
     * are the names of the two sides in a `tetris` game, and `order` is the order of the rounds. A change
     * to `labels` or `order` has no `round`.
     */
    parts: ('section' | 'language' | 'wording' | 'explanation' | 'wrong answers' | 'answer style' | 'labels' | 'order')[];
    /** The section that the question has moved from. It is set when `parts` includes `section`. */
    formerSection?: OfQuestion['section'];
}
export interface WholeQuestionChange extends OfQuestion {
    kind: 'question-added' | 'question-removed';
}
export interface SettingsChange extends OfFile {
    kind: 'settings';
    section: 'practice' | 'revision';
    /** The names of the settings that differ, such as `formats` and `rubric`. */
    keys: string[];
}
export interface TextChange extends OfFile {
    kind: 'text';
    /**
     * The section whose text changed. `game` means the lesson's Game Content section. It is used if the
     * game has no rounds, or if an app would now read the game's `---` dividers or its `%exp` and `%`
     * markers differently.
     */
    section: 'headline' | 'content' | 'footnotes' | 'exercise' | 'game';
}
export interface MetadataChange extends OfFile {
    kind: 'metadata';
    /** The YAML keys whose values differ. */
    keys: string[];
}
export interface MoveChange extends OfFile {
    kind: 'moved';
    from: string;
    /**
     * Whether the file's slug has changed. The slug is the name that links and manifests use for the
     * file. A manifest's slug is the name of its folder.
     */
    slugChanged: boolean;
}
/** A change to the lessons, workouts or courses that a manifest leads to. */
export interface ListChange extends OfFile {
    kind: 'listed' | 'unlisted' | 'reordered';
    /**
     * The names that were listed or unlisted. For `reordered`, these are all names that both versions list, in
     * the new order.
     */
    names: string[];
}
/**
 * A change to a whole file. A `broken` file no longer compiles, and a `mended` file compiles again. For
 * `unknown`, the file's earlier text is unavailable.
 */
export interface FileChange extends OfFile {
    kind: 'added' | 'removed' | 'broken' | 'mended' | 'unknown';
}
export type Change = KeyChange | QuestionChange | WholeQuestionChange | SettingsChange | TextChange | MetadataChange | MoveChange | ListChange | FileChange;
/** A question, or one round of a game, with its answer key. */
export interface KeyedQuestion {
    section: OfQuestion['section'];
    round?: number;
    /** The question as Markdown, with `???` for each gap. */
    prompt: string;
    /**
     * The correct answers, in the order of the gaps. In a round of a `bugSpot` game, they are the faulty
     * lines of code. For an item of a `tetris` game, the answer is the label of the side that the item
     * belongs on.
     */
    correct: string[];
    wrong: string[];
}
export interface CurriculumChanges {
    /** The changes, sorted by `file`. One file may have several changes. */
    changes: Change[];
    /** The files that were edited, with no change for learners. */
    unchanged: string[];
    /**
     * The former paths of the lessons that learners could get to before the change and cannot get to now,
     * whatever the cause.
     */
    lost: string[];
    /**
     * The present paths of the lessons that learners can get to now and could not get to before the
     * change.
     */
    gained: string[];
    /**
     * The questions from each `question-added` change, and the questions of each lesson whose change is
     * `added` or `mended` (compiles again).
     */
    newQuestions: (OfFile & KeyedQuestion)[];
}
export {};
