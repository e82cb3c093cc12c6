export const HELP = `Check Enki lessons and compile them to JSON.

Usage: compile-json COMMAND [paths...] [options]

Commands:
  check              report problems
  build              report problems, and write the JSON
  changes            report what changes for learners; needs --since
  questions          print each question with its answer key
  preview            read and play the lessons in a browser
  explain [RULE]     explain a rule, or list all rules
  help               show this text

Paths are files, folders or globs. With no paths, the command reads the folder
that --root names, or else the working folder.

For check, build, changes, questions and preview:
  --root DIR         the curriculum's top folder (default: . for build; the
                     others look upwards for a compile-json.yml, and then for
                     the folder that holds the topics)
  --config FILE      the config file (default: compile-json.yml in the root)
  --since GIT_REF    only what changed since that ref, committed or not

For check and build:
  --fail-on LEVEL    error, warning or never (default: error)
  --only-new         with --since or --staged, fail only for new problems
  --reporter NAME    text, compact, json or sarif (default: text)
  -q, --quiet        show errors only

For check:
  --fix              apply the safe fixes
  --diff             print what --fix would change, and write nothing
  --unsafe-fixes     with --fix or --diff, include the fixes that are guesses
  --rule NAME        report and fix only this rule; may be repeated
  --statistics       count the problems by rule, instead of listing them
  --staged           check the files as they are staged in git
  --stdin-filename PATH
                     check standard input, as if it were saved at PATH
  --answers FILE     compare a second reader's answers with the answer keys;
                     with --model, the model's answers are cached in FILE
  --model NAME       have this language model answer the questions
  --model-url URL    its OpenAI-compatible API, such as https://HOST/v1; an API
                     key is read from COMPILE_JSON_MODEL_KEY
  --model-limit N    the most questions to ask (default: 200)
  --model-timeout N  seconds to wait for one reply (default: 120)

For build:
  --tree             also write _tree.json, which lists the lessons in order
  --out DIR          where the JSON goes (default: compiled)
  --format NAME      standard, structured, enki-10 or enki-6 (default: standard)

For changes:
  --until GIT_REF    the later version (default: the files on disk)
  --reporter NAME    text, markdown, json or changelog (default: text)
  --url ADDRESS      the pull request that a changelog entry links to
  --title TEXT       that pull request's title, used if the entry has one line

For questions:
  --blind            leave out the answer keys, for a second reader to answer
  --reporter NAME    text, markdown or json (default: text; json with --blind)

For preview:
  --port N           the port on 127.0.0.1 (default: 3654); 0 picks a free one
  --out FILE         write one HTML file and exit, instead of serving the page

  -h, --help         show this text
  -v, --version      show the version

Exit status: 0 passed, 1 problems at the --fail-on level, 2 could not run.
`;
