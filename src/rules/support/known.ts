/** The names that real curricula use. The config can add to each list. */
export interface Known {
  metadataKeys: string[];
  manifestKeys: string[];
  types: string[];
  categories: string[];
  linkNatures: string[];
}

const words = (text: string): string[] => text.split(' ');

export const KNOWN: Known = {
  metadataKeys: words(
    'author type category links tags levels aspects standards parent notes stub inAlgoPool ' +
      'practiceQuestion revisionQuestion link linkType answer setupCode solution',
  ),
  manifestKeys: words(
    'name description slug type icon color language core aspects availableAspects learnType ' +
      'standards insights exercises game section sections next prerequisites startingPoints',
  ),
  types: words('normal exercise tetris fillTheGap evaluateThis bugSpot bugScroll refactor'),
  categories: words(
    'must-know how-to feature tip best-practice hack caveats pattern thought unclassified ' +
      'coding discussion',
  ),
  linkNatures: words(
    'website documentation video article discussion blog tutorial walkthrough code marketplace',
  ),
};
