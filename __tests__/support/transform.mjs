import { transform } from 'esbuild'

// Types are only stripped. TypeScript's own compiler would swell each worker, and with it every process that a test starts.
export default {
  processAsync: (source, sourcefile) =>
    transform(source, { sourcefile, loader: 'ts', target: 'node20', sourcemap: true }),
}
