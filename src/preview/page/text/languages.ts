import bash from 'refractor/bash';
import { refractor } from 'refractor/core';
import cpp from 'refractor/cpp';
import csharp from 'refractor/csharp';
import css from 'refractor/css';
import diff from 'refractor/diff';
import docker from 'refractor/docker';
import go from 'refractor/go';
import java from 'refractor/java';
import json from 'refractor/json';
import kotlin from 'refractor/kotlin';
import lua from 'refractor/lua';
import markdown from 'refractor/markdown';
import markup from 'refractor/markup';
import perl from 'refractor/perl';
import php from 'refractor/php';
import python from 'refractor/python';
import r from 'refractor/r';
import ruby from 'refractor/ruby';
import rust from 'refractor/rust';
import solidity from 'refractor/solidity';
import sql from 'refractor/sql';
import swift from 'refractor/swift';
import tsx from 'refractor/tsx';
import yaml from 'refractor/yaml';

// Each grammar registers those that it builds on: C++ brings C, and TSX brings JavaScript, JSX and
// TypeScript. Markup must come first, because CSS and JavaScript add themselves to it.
const GRAMMARS = [
  ...[markup, css, tsx, bash, cpp, csharp, diff, docker, go, java, json, kotlin],
  ...[lua, markdown, perl, php, python, r, ruby, rust, solidity, sql, swift, yaml],
];
for (const grammar of GRAMMARS) refractor.register(grammar);
refractor.alias({ cpp: 'c++', csharp: 'c#', go: 'golang' });

export { refractor };
