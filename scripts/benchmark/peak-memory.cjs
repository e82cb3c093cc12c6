// Preloaded into each timed process, which reports its own peak in KiB on descriptor 3.
process.on('exit', () => {
  process.getBuiltinModule('node:fs').writeSync(3, String(process.resourceUsage().maxRSS));
});
