import { statSync } from 'node:fs'
import { join } from 'node:path'
import { buildLog, githubToken, sha256, stars } from '../support/fakes.js'
import { story } from '../support/story.js'

const token = githubToken()

story('redacts in place with no config, and keeps the mode', async ({ write, cli, directory, workspace }) => {
  write('a.log', `one\r\n${token}`, 0o640)
  write('b.log', 'clean')
  const { output } = await cli(['sanitize', 'a.log', 'b.log'])
  expect(output).toBe('a.log: redacted 1 secret by github-token, from line 2\nb.log: nothing to redact\n')
  expect(directory().assets()).toEqual({ 'a.log': `one\r\n${stars(token)}`, 'b.log': 'clean' })
  expect(statSync(join(workspace, 'a.log')).mode & 0o777).toBe(0o640)
})

story('a large file loses its secrets and nothing else', async ({ write, cli, directory }) => {
  const text = buildLog(300_000)
  // The first windows are clean, and are not written until a later one has a finding.
  const log = text.repeat(8) + `${text}${token} pin-1\n`.repeat(52)
  write('tinuous.yaml', { secrets: { pin: String.raw`pin-\d` } })
  write('big.log', log)
  await cli(['sanitize', 'big.log'])
  expect(sha256(directory().get('big.log'))).toBe(
    sha256(log.replaceAll(token, stars(token)).replaceAll('pin-1', '*****')),
  )
})

story('a runaway pattern or a missing file changes nothing', async ({ write, cli, directory }) => {
  const log = `${token} ${'a'.repeat(60)}!`
  write('a.log', log)
  expect((await cli(['sanitize', 'a.log', 'absent.log'], { status: 2 })).output).toContain('absent.log does not exist')
  write('tinuous.yaml', { secrets: { greedy: '(a+)+$' } })
  expect((await cli(['sanitize', 'a.log'], { status: 1 })).output).toContain('a.log is unchanged: the pattern "greedy"')
  expect(directory().assets()).toEqual({ 'a.log': log })
})
