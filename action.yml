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
    description: Globs under the root, one a line; ! excludes. By default, every Markdown file.
  scope:
    description: changed, all or auto, which is changed on pull requests, merge groups and pushes to a branch.
    default: auto
  format:
    description: standard, structured, enki-10 or enki-6.
    default: standard
  tree:
    description: true adds _tree.json, the topics, courses, workouts and lessons in order, wherever the whole curriculum is delivered.
    default: 'false'
  out-dir:
    description: Where the JSON is written. By default, a temporary folder.
  artifact:
    description: The artifact's name, or empty for none.
    default: curriculum-json
  preview:
    description: true uploads preview.html, a page on which the lessons in scope can be read and played. Or another name that ends in .html.
  suggestions:
    description: 'true posts the fixes on the pull request as suggested changes. Needs pull-requests: write.'
    default: 'false'
  comment:
    description: 'true keeps one comment on the pull request, with what it changes for learners. Needs pull-requests: write.'
    default: 'false'
  retention-days:
    description: How long the artifact and the preview are kept. By default, the repository's setting.
  branch:
    description: Commit the whole curriculum's JSON to this branch.
  branch-dir:
    description: The folder on that branch. By default, its root.
  commit-message:
    description: The message of that commit. By default it names the source commit.
  release:
    description: Attach the whole curriculum's JSON, zipped, to a release. true for the release or tag that started the run, or a tag's name.
  release-asset:
    description: The zip's name. Each job of a matrix needs its own.
    default: curriculum-json.zip
  changelog:
    description: 'A file such as CHANGELOG.md, from the top of the repository. A pull request shows its entry, and the push that merges it commits the entry. Needs contents: write and pull-requests: read.'
  fail-on:
    description: error, warning or never.
    default: error
  only-new:
    description: true fails only for the problems that the change has brought.
    default: 'false'
  config:
    description: The config file. By default, compile-json.yml in the root, if there.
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
    description: A file of a second reader's answers, to compare with the answer keys. With model it is the cache, so a rerun asks nothing twice.
  token:
    description: The token for GitHub's API and for pushing.
    default: ${{ github.token }}

outputs:
  compiled:
    description: How many files in the scope compiled.
  errors:
    description: How many errors the scope has.
  warnings:
    description: How many warnings the scope has.
  keys-changed:
    description: How many questions and game rounds have other correct answers than before the change.
  lessons-lost:
    description: How many lessons a learner reached before the change, and does not reach now.
  questions-answered:
    description: How many questions the second reader answered.
  questions-unanswered:
    description: How many questions the second reader left unanswered.
  changes-file:
    description: A JSON file of what the change does for learners.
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
