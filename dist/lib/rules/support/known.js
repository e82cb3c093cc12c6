import { QUESTION_FORMATS } from '../../lesson/asking.js';
import { GAME_TYPES } from '../../lesson/game/game.js';
const words = (text) => text.split(' ');
export const KNOWN = {
    metadataKeys: words('author type category links tags levels aspects standards parent notes stub inAlgoPool ' +
        'practiceQuestion revisionQuestion link linkType answer setupCode webSetupCode solution'),
    manifestKeys: words('name description slug type icon color language core aspects availableAspects learnType ' +
        'standards insights exercises game section sections next prerequisites startingPoints'),
    types: ['normal', 'exercise', ...GAME_TYPES],
    categories: words('must-know how-to feature tip best-practice hack caveats pattern thought unclassified ' +
        'coding discussion'),
    levels: words('beginner basic medium advanced'),
    aspects: words('introduction workout new deep obscura'),
    linkNatures: words('website documentation video article discussion blog tutorial walkthrough code marketplace'),
    // The order matters: if two names are equally similar to a misspelt name, the earlier one is
    // suggested.
    languages: words('python py javascript js jsx ts bash sh shell html css java kotlin lua r sql go swift csharp ' +
        'cpp json md perl dockerfile plain-text pseudo typescript tsx markdown yaml yml xml c cs ' +
        'ruby rust php scala haskell dart elixir solidity graphql powershell scss diff toml text'),
    formats: [...QUESTION_FORMATS],
    settings: words('formats preferredFormat context rubric'),
};
export const QUESTION_CONTEXTS = words('standalone relative');
/**
 * Real language names that resemble a known one. They are listed so that they are not reported as
 * typos.
 */
export const OTHER_LANGUAGES = words('plaintext json5 jsonc jsonl jsonp bson cson hjson cython ipython jython sass less pcss xhtml ' +
    'haml xaml raml psql tsql plsql pgsql mysql mssql fsharp batch dash cshtml pseudocode test ' +
    'mscript gdscript luau perl6 raku sparql shellsession rest hlsl qsharp typoscript graphqls');
