import { DAY } from '../support/fakes.js'
import { configFor, story } from '../support/story.js'

const inputs = { config: configFor(['github']), destination: 'artifact' }
const CURSOR = '.ci-archiver/state/example/rocket.json'

story(
  'each artifact holds what is new, with its index and the cursor',
  async ({ github, results, action, uploads }) => {
    github.addRun({ log: 'first' })
    const { outputs } = await action({ ...inputs, 'retention-days': 7 })
    expect(outputs['artifact-id']).toBe(String(results.uploads[0].id))
    expect(Math.round((Date.parse(results.expires) - Date.now()) / DAY)).toBe(7)
    await action(inputs)
    github.addRun({ log: 'second' })
    await action(inputs)
    const found = (await uploads()).map((upload) => [upload.texts(), upload.records().length, upload.has(CURSOR)])
    expect(found).toEqual([
      [['first'], 1, true],
      [['second'], 1, true],
    ])
  },
)

story("with no cache, the newest artifact supplies the cursor, but never a fork's", async (sandbox) => {
  const { github, results, action, uploads } = sandbox
  github.addRun({ log: 'first' })
  await action(inputs)
  results.caches = []
  const { id, created } = github.addRun({ log: 'second' })
  const forged = JSON.parse((await uploads())[0].text(CURSOR))
  forged.sources.github.builds[id] = { began: created, attempts: [{ attempt: 1, parts: ['1'] }] }
  const artifacts = [{ name: 'ci-logs', files: { [CURSOR]: JSON.stringify(forged) } }]
  github.addRun({ file: 'archive.yml', head_repository: { id: 2 }, artifacts })
  await action(inputs)
  expect((await uploads()).map((upload) => upload.texts())).toEqual([['first'], ['second']])
})

story('a second step of the same run gets a numbered name', async ({ github, results, action }) => {
  github.addRun()
  await action(inputs)
  github.addRun()
  await action(inputs, { sameRun: true })
  expect(results.uploads.map(({ name }) => name)).toEqual(['ci-logs', 'ci-logs-2'])
})

story('a refused upload does not move the cursor', async ({ github, results, action, uploads }) => {
  github.addRun({ log: 'kept' })
  results.fail(/CreateArtifact/, 403)
  expect((await action(inputs, { status: 1 })).log).toContain('::error::The artifact could not be uploaded')
  results.recover()
  await action(inputs)
  expect((await uploads()).map((upload) => upload.texts())).toEqual([['kept']])
})
