name: compile-json
description: Check Enki's Markdown lessons, mark each mistake on its line, and deliver the JSON.
author: Enki
branding:
  icon: check-square
  color: purple

inputs:
  root:
    description: The curriculum's folder. Output paths are relative to it.
    default: '.'
  files:
    description: The files to check and publish, as globs under the root, one per line. A leading ! excludes. By default, every Markdown file.
  scope:
    description: Which files to check (changed, all or auto). auto checks the changed files on a pull request, a merge group or a push to a branch, and all files otherwise.
    default: auto
  format:
    description: The shape of the JSON (standard, structured, enki-10 or enki-6).
    default: standard
  tree:
    description: true adds _tree.json, which lists the topics, courses, workouts and lessons in order, to each output that holds the whole curriculum.
    default: 'false'
  out-dir:
    description: Where the JSON is written. By default, a temporary folder.
  artifact:
    description: The name of the artifact that holds the JSON. An empty name uploads none.
    default: curriculum-json
  preview:
    description: true uploads preview.html, a page on which the checked lessons can be read and played. A name that ends in .html uploads it under that name.
  suggestions:
    description: 'true posts the fixes on the pull request as suggested changes. Needs pull-requests: write.'
    default: 'false'
  comment:
    description: 'true posts one comment that says what the pull request changes for learners, and keeps it up to date. Needs pull-requests: write.'
    default: 'false'
  retention-days:
    description: How many days the artifact and the preview are kept. By default, the repository's setting.
  branch:
    description: Commit the whole curriculum's JSON to this branch.
  branch-dir:
    description: The folder on that branch that gets the JSON. By default, the branch's top folder.
  commit-message:
    description: The message of that commit. By default it names the source commit.
  release:
    description: Attach the whole curriculum's JSON to a release, as a zip. Give the release's tag, or true for the release or tag that started the run.
  release-asset:
    description: The zip's name. Each job of a matrix needs its own.
    default: curriculum-json.zip
  changelog:
    description: 'The changelog to keep, such as CHANGELOG.md, as a path from the top of the repository. The job summary of a pull request shows its entry, and the push that merges it commits the entry. Needs contents: write and pull-requests: read.'
  fail-on:
    description: Which problems fail the step (error, warning or never).
    default: error
  only-new:
    description: true fails the step only for new problems, not for those from before the change.
    default: 'false'
  config:
    description: The config file. By default, compile-json.yml in the root, if it exists.
  sarif-file:
    description: Also write the whole curriculum's problems to this file as SARIF 2.1.0.
  model:
    description: A language model that answers the new and changed questions without seeing the answer key.
  model-url:
    description: The base address of its OpenAI-compatible API, such as https://HOST/v1. Required with model.
  model-key:
    description: Its API key, from a secret. A local server may need none.
  model-limit:
    description: The most questions to ask in one run.
    default: '200'
  model-timeout:
    description: How many seconds to wait for one reply.
    default: '120'
  answers-file:
    description: A file of answers from a model, an agent or a person, to compare with the answer keys. With the input model, answers are cached there, so a rerun asks nothing twice.
  token:
    description: The token for GitHub's API and for pushing.
    default: ${{ github.token }}

outputs:
  compiled:
    description: How many of the checked files compiled.
  errors:
    description: How many errors the checked files have.
  warnings:
    description: How many warnings the checked files have.
  keys-changed:
    description: How many questions and game rounds have a different answer key than before the change.
  lessons-lost:
    description: How many lessons learners could reach before the change, and no longer can.
  questions-answered:
    description: How many questions the second reader (the model or the answers file) answered.
  questions-unanswered:
    description: How many questions the second reader left unanswered.
  changes-file:
    description: The path of a JSON file that lists what changes for learners.
  out-dir:
    description: The folder that holds the JSON.
  artifact-id:
    description: The artifact's id, if one was uploaded.
  artifact-url:
    description: The artifact's download page, if one was uploaded.
  preview-url:
    description: The preview's address, if it was uploaded.
  preview-file:
    description: The preview's file on the runner, if one was made.
  commit:
    description: The commit pushed to the branch, if one was made.
  release-asset-url:
    description: The download URL of the release's zip, if it was attached.

runs:
  using: node24
  main: dist/action/index.js
