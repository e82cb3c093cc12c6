/**
 * Pieces of regular expressions for the words and signs with which authors mark an answer as right
 * or wrong.
 */
export declare const RIGHT_WORD = "(?:the |this is (?:the )?)?(?:correct|right)(?: answer| one| option)?|answer|this one";
export declare const WRONG_WORD = "(?:incorrect|wrong)(?: answer)?|distractor";
export declare const RIGHT_SIGN = "(?:[\\u2713\\u2714\\u2705\\u2611]\\ufe0f?|\\ud83d\\uddf8|:(?:white|heavy)_check_mark:)";
export declare const WRONG_SIGN = "[\\u2715-\\u2718\\u274c\\u274e\\u2610\\u2612]\\ufe0f?";
/**
 * Matches what separates an answer from a word like "correct" after it: a dash, an arrow, or the
 * start of a code comment.
 */
export declare const POINTER = "-{1,2}|[\\u2013\\u2014\\u2190]|<[-=]{1,3}|[-=]>|//|#";
