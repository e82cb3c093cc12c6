export const HELP = `Check Enki lessons and compile them to JSON.

Usage:
  compile-json check [paths...] [options]     report problems
  compile-json build [paths...] [options]     report problems, and write JSON
  compile-json changes [paths...] --since REF what changed for learners
  compile-json questions [paths...] [options] each question with its answer key
  compile-json preview [paths...] [options]   read and play lessons in a browser
  compile-json explain [RULE]                 a rule's reason and examples
  compile-json help                           show this text

Paths are files, folders or globs. With none, all of the root is read, or all
of the working folder where the root was found above it.

For check, build, changes, questions and preview:
  --root DIR         the curriculum's folder (default: . for build; otherwise
                     the nearest folder with a compile-json.yml, or what the
                     manifests above show, or .)
  --config FILE      (default: compile-json.yml in the root, if there)
  --since GIT_REF    only what changed since the ref, uncommitted work included

For check and build:
  --fail-on LEVEL    error, warning or never (default: error)
  --only-new         with --since or --staged, fail only for what the change brought
  --reporter NAME    text, compact, json or sarif (default: text)
  -q, --quiet        show errors only

For check:
  --fix              mend the mistakes that have a safe fix
  --diff             print what --fix would change, and write nothing
  --unsafe-fixes     with either, take the fixes that are a best guess too
  --rule NAME        report and fix only this rule; may be repeated
  --statistics       a count for each rule, in place of the problems
  --staged           what git has staged, as it is staged
  --stdin-filename PATH
                     standard input, as if it were saved there
  --answers FILE     compare a second reader's answers with the answer keys;
                     with --model, this file is the cache
  --model NAME       get those answers from a language model
  --model-url URL    its OpenAI-compatible API, such as https://HOST/v1; an API
                     key is read from COMPILE_JSON_MODEL_KEY
  --model-limit N    the most questions to ask (default: 200)
  --model-timeout N  seconds to wait for one reply (default: 120)

For build:
  --tree             also write _tree.json
  --out DIR          where the JSON goes (default: compiled)
  --format NAME      standard, structured, enki-10 or enki-6 (default: standard)

For changes:
  --until GIT_REF    the later version (default: the working folder)
  --reporter NAME    text, markdown, json or changelog (default: text)
  --url ADDRESS      the pull request that the changelog's lines link to
  --title TEXT       its title, which a changelog entry of one line uses

For questions:
  --blind            the sheet for a second reader, with no answer key
  --reporter NAME    text, markdown or json (default: text, or json with --blind)

For preview:
  --port N           the port on 127.0.0.1; 0 picks a free one
  --out FILE         write one HTML file and exit, in place of serving

  -h, --help         show this text
  -v, --version      show the version

Exit status: 0 passed, 1 problems at the --fail-on level, 2 could not run.
`;
