// Preloaded into the command. No folder can be watched for as long as the file NO_WATCHERS exists.
const fs = process.getBuiltinModule('node:fs');
const { watch } = fs;

fs.watch = (...args) => {
  if (fs.existsSync(process.env.NO_WATCHERS))
    throw Object.assign(new Error('ENOSPC'), { code: 'ENOSPC' });
  return watch(...args);
};
process.getBuiltinModule('node:module').syncBuiltinESMExports();
