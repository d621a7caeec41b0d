// Bundles src/ into dist/.
import { execFileSync } from 'node:child_process'
import { rmSync, writeFileSync } from 'node:fs'

rmSync('dist', { recursive: true, force: true })
const ncc = ['node_modules/@vercel/ncc/dist/ncc/cli.js', 'build', 'src/index.ts', '--out', 'dist']
execFileSync(process.execPath, [...ncc, '--license', 'licenses.txt', '--target', 'es2022', '--no-cache', '--quiet'], {
  stdio: 'inherit',
})

const launcher = (name: string) => `import { ${name} } from './index.js'\n\nawait ${name}()\n`
writeFileSync('dist/action.js', launcher('runAction'))
writeFileSync('dist/worker.js', launcher('runWorker'))
writeFileSync('dist/cli.js', `#!/usr/bin/env node\n${launcher('runCommand')}`, { mode: 0o755 })
