import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { REPO, TOKENS } from '../support/fakes.js'
import { PROJECT } from '../support/sandbox.js'
import { story } from '../support/story.js'

story("the command installs from npm pack's tarball, and fetches", async ({ github, run, folder, directory }) => {
  const prefix = folder('installed')
  const { lines } = await run(['npm', 'pack', '--offline', '--pack-destination', prefix], { cwd: PROJECT })
  await run(['npm', 'install', '--offline', '--global', '--prefix', prefix, join(prefix, lines.at(-1))])
  const command = join(prefix, 'bin/ci-archiver')
  const { version } = JSON.parse(readFileSync(join(PROJECT, 'package.json'), 'utf8'))
  expect((await run([command, '--version'])).lines).toEqual([`ci-archiver ${version}`])
  github.addRun({ log: 'log' })
  await run([command, 'fetch', '--repo', REPO], { env: { GH_TOKEN: TOKENS.github } })
  expect(directory().texts()).toEqual(['log'])
})

story('the demo shows a redacted line, and that a second run fetches only what is new', async ({ run }) => {
  const { stdout } = await run(['npm', 'run', '--offline', 'demo'], { cwd: PROJECT })
  expect(stdout).toMatch(/Log downloads: 5[^]*Log downloads: 2[^]*stored: .*https:\/\/\*{40}@/)
})
