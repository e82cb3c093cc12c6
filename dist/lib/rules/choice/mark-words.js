/** How authors call an answer right or wrong, as parts of patterns. */
export const RIGHT_WORD = '(?:the |this is (?:the )?)?(?:correct|right)(?: answer| one| option)?|answer|this one';
export const WRONG_WORD = '(?:incorrect|wrong)(?: answer)?|distractor';
export const RIGHT_SIGN = '(?:[\\u2713\\u2714\\u2705\\u2611]\\ufe0f?|\\ud83d\\uddf8|:(?:white|heavy)_check_mark:)';
export const WRONG_SIGN = '[\\u2715-\\u2718\\u274c\\u274e\\u2610\\u2612]\\ufe0f?';
/** What sets a word off from the answer before it: a dash, an arrow, or the start of a comment. */
export const POINTER = '-{1,2}|[\\u2013\\u2014\\u2190]|<[-=]{1,3}|[-=]>|//|#';
