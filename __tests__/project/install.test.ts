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

story(
  'the demo redacts, fetches only what is new, and leaves an archive on which its commands work',
  async ({ run, folder }) => {
    const archive = join(folder('demo'), 'demo-archive')
    const { stdout } = await run(['npm', 'run', '--offline', 'demo', '--', archive], { cwd: PROJECT })
    expect(stdout).toMatch(/Log downloads: \d{2,}[^]*Log downloads: 2\n[^]*stored: .*https:\/\/\*{40}@/)

    // `web` would not end by itself, and has tests of its own.
    const commands = stdout.match(/(?<=^ {2})node dist\/cli\.js (?!web).*/gm)
    expect(commands.length).toBeGreaterThan(4)
    for (const command of commands) expect((await run(['sh', '-c', command], { cwd: PROJECT })).stdout).not.toBe('')
  },
)
