/** What must hold of the fixes for any typo. It takes the product's functions, so that the corpus run can pass the built ones. */

const QUESTIONS = ['practice', 'revision', 'quiz'];

/** Each question's and round's answers, without the backticks that a fix may add. */
function choicesOf(json) {
  const choices = [...QUESTIONS.flatMap((key) => json[key] ?? []), ...(json.game?.rounds ?? [])];
  return choices.map(({ answers = [], side, lines = [] }) => ({
    key: [...answers.map(({ correct }) => correct), side, ...lines.map(({ bug }) => bug)].join(),
    texts: answers.map(({ text }) => text.replaceAll('`', '')),
  }));
}

/** Whether two texts differ by no more than the one typo. */
function isNear(a, b) {
  let [head, tail] = [0, 0];
  const shorter = Math.min(a.length, b.length);
  while (head < shorter && a[head] === b[head]) head++;
  while (head + tail < shorter && a.at(-1 - tail) === b.at(-1 - tail)) tail++;
  return Math.max(a.length, b.length) - head - tail <= 2;
}

const areAlike = (a, b, isSame) =>
  a.length === b.length &&
  a.every(
    ({ key, texts }, at) =>
      key === b[at].key && texts.every((text, index) => isSame(text, b[at].texts[index])),
  );

/** Gives what does not hold, and whether each kind of fixing changed the text. */
export function tryTypo({ compile, afterFixes }, original, mistyped) {
  const jsonOf = (text) => compile(text, { format: 'structured' }).json;
  const { json, problems } = compile(mistyped, { format: 'structured' });
  if (!problems.some(({ fix }) => fix)) return { faults: [] };

  const [safe, guessed] = [afterFixes(mistyped, false), afterFixes(mistyped, true)];
  const fixed = safe === mistyped ? undefined : jsonOf(safe);
  const keepsKey =
    !fixed ||
    (json
      ? areAlike(choicesOf(json), choicesOf(fixed), Object.is)
      : areAlike(choicesOf(jsonOf(original)), choicesOf(fixed), isNear));
  const faults = [
    !keepsKey && 'a safe fix changes an answer key or loses an answer',
    json && safe !== mistyped && !fixed && 'a safe fix breaks the lesson',
    afterFixes(safe, false) !== safe && 'a second --fix changes it again',
    afterFixes(guessed, true) !== guessed && 'a second --fix --unsafe-fixes changes it again',
    guessed === mistyped && 'its fixes come to no end',
  ];
  return {
    faults: faults.filter(Boolean),
    isFixed: safe !== mistyped,
    isGuessed: guessed !== safe,
  };
}
