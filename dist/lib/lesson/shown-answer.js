/** An answer as a learner sees it: the app drops the backticks that enclose it. */
export const withoutBackticks = (answer) => /^(`+) ?([^`](?:.*?[^`])?) ?\1$/s.exec(answer)?.[2]?.trimEnd() ?? answer;
