import { failedJob, stamped } from '../diagnose/logs.js'
import { ago, commitId, DAY } from '../support/fakes.js'
import { configFor, story } from '../support/story.js'

const install = (version: string) => stamped(`Successfully installed gearbox-${version}`)

story('diff and why say what changed since the last pass', async ({ github, write, cli }) => {
  const addRun = (days, log, conclusion, commit) =>
    github.addRun({ created: ago(days * DAY), jobs: { test: log }, conclusion, head_sha: commitId(commit) })
  addRun(9, install('0.9') + failedJob('Error: too early'), 'failure', 'a')
  addRun(5, install('1.0'), 'success', 'b')
  addRun(4, install('2.0') + failedJob('Error: gearbox has no cog'), 'failure', 'b')
  addRun(1, install('2.1') + failedJob('Error: gearbox has no cog'), 'failure', 'c')
  write('tinuous.yaml', configFor(['github']))
  await cli(['fetch'])
  const ask = async (...args) => JSON.parse((await cli([...args, '--json'])).stdout)

  expect(await ask('diff')).toMatchObject({
    ...{
      job: 'test',
      before: { number: '2', path: 'github/2/0_test.txt' },
      after: { number: '4' },
      same_commit: false,
    },
    versions: [{ name: 'gearbox', before: '1.0', after: '2.1' }],
    lines: expect.arrayContaining([{ line: 9, text: 'Error: gearbox has no cog' }]),
  })
  expect((await ask('diff', '3', '--against', '1')).versions).toEqual([
    { name: 'gearbox', before: '0.9', after: '2.0' },
  ])
  expect((await cli(['diff'])).stdout).toMatch(/Before: Test #2 .*\nAfter: +Test #4 .*\nThe commit changed from/)

  expect((await cli(['why'])).stdout).toMatch(
    /in Test #2, and first failed on .* in Test #3\.\nBoth ran on the same commit, \w{7}\.\n.*gearbox 1\.0 → 2\.0\.\n$/,
  )
  expect(await ask('why')).toMatchObject({
    last_pass: { number: '2' },
    first_failure: { number: '3' },
    same_commit: true,
  })

  expect((await cli(['diff', '1'], { status: 1 })).output).toContain('has no log of a pass of "test" before Test #1')
  expect((await cli(['diff', '2', '4'], { status: 2 })).output).toContain('diff 4 --against 2')
})
