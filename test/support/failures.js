/** A rule that throws is reported as a problem, so a test on random text must look for that problem. */
export const failuresAmong = (problems) =>
  problems.filter(({ message }) => message.includes('a bug in compile-json'));
