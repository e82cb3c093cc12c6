// Preloaded into the command, to imitate what another system does. IMITATE names one of these.
const fs = process.getBuiltinModule('node:fs');
const children = process.getBuiltinModule('node:child_process');
const { join } = process.getBuiltinModule('node:path');
const real = { ...fs, spawnSync: children.spawnSync };

const failure = (code) => Object.assign(new Error(code), { code });
const runOn = (value) => Object.defineProperty(process, 'platform', { value });

const sizeOf = (folder) =>
  real
    .readdirSync(folder, { recursive: true, withFileTypes: true })
    .reduce(
      (sum, entry) =>
        sum + (entry.isFile() ? real.statSync(join(entry.parentPath, entry.name)).size : 0),
      0,
    );

const IMITATIONS = {
  // libuv looks for a bare name in the child's working folder first.
  'windows-search'() {
    runOn('win32');
    children.spawnSync = (name, args, options) => {
      const near = join(options.cwd, `${name}.exe`);
      return real.spawnSync(
        !name.includes('/') && real.existsSync(near) ? near : name,
        args,
        options,
      );
    };
  },
  // A listing calls every reparse point a link.
  onedrive() {
    const asLink = ({ name }) => ({
      name,
      isSymbolicLink: () => true,
      isDirectory: () => false,
      isFile: () => false,
    });
    fs.readdirSync = (path, options) =>
      options?.withFileTypes
        ? real.readdirSync(path, options).map(asLink)
        : real.readdirSync(path, options);
  },
  // Every other rename fails.
  'virus-scanner'() {
    runOn('win32');
    let isBusy = false;
    fs.renameSync = (...paths) => {
      if ((isBusy = !isBusy)) throw failure('EPERM');
      real.renameSync(...paths);
    };
  },
  // Only a few watchers are available.
  macos() {
    runOn('darwin');
    let left = 5;
    fs.watch = (...args) => {
      // Linux imitates a recursive watcher through this same function.
      if (!new Error().stack.includes('recursive_watch') && left-- <= 0) throw failure('EMFILE');
      return real.watch(...args);
    };
  },
  'failing-watcher'() {
    fs.watch = (...args) => {
      const watcher = real.watch(...args);
      fs.watch = real.watch;
      process.getBuiltinModule('node:module').syncBuiltinESMExports();
      setTimeout(() => watcher.emit('error', failure('EIO')), 300);
      return watcher;
    };
  },
  // The folder DISK holds ROOM bytes.
  'small-disk'() {
    fs.writeFileSync = (file, bytes, options) => {
      if (
        String(file).startsWith(process.env.DISK) &&
        sizeOf(process.env.DISK) + bytes.length > process.env.ROOM
      )
        throw failure('ENOSPC');
      real.writeFileSync(file, bytes, options);
    };
  },
  // It stops in its second write, says so, and goes on once its standard input is closed.
  'slow-disk'() {
    let writes = 0;
    fs.writeFileSync = (...args) => {
      if (++writes === 2) {
        real.writeSync(2, 'paused');
        real.readFileSync(0);
      }
      real.writeFileSync(...args);
    };
  },
};

IMITATIONS[process.env.IMITATE]();
process.getBuiltinModule('node:module').syncBuiltinESMExports();
