// Preloaded into a build, which is then killed half-way through the file that DIE_IN_WRITE counts to.
const fs = process.getBuiltinModule('node:fs');
const { writeFileSync } = fs;
let left = Number(process.env.DIE_IN_WRITE);

fs.writeFileSync = (file, bytes, options) => {
  if (--left > 0) return writeFileSync(file, bytes, options);
  writeFileSync(file, bytes.subarray(0, bytes.length >> 1), options);
  process.kill(process.pid, 'SIGKILL');
};
process.getBuiltinModule('node:module').syncBuiltinESMExports();
