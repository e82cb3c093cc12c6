/** An answer as a learner sees it: the app drops the backticks that enclose it. */
export declare const withoutBackticks: (answer: string) => string;
