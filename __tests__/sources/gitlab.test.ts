import { saga } from '../support/archiver.js'
import { REPO } from '../support/fakes.js'
import { configFor, story } from '../support/story.js'

story('stores logs and artifacts of pipelines and their children', async ({ gitlab, write, cli, directory }) => {
  const jobs = [
    { log: 'parent', artifacts: { 'a/b.txt': 'file' } },
    { name: 'deploy', status: 'manual' },
  ]
  gitlab.addPipeline({ jobs, source: 'merge_request_event', ref: 'refs/merge-requests/5/head' })
  gitlab.addPipeline({ jobs: [{ log: 'child' }], source: 'parent_pipeline' })
  const paths = { logs: '{type}-{type_id}/{pipeline_id}-{job}-{job_name}', artifacts: 'files/{number}/' }
  write('tinuous.yaml', { repo: REPO, ci: { gitlab: { paths } } })
  await cli(['fetch'])
  expect(directory().assets()).toEqual({
    'pr-5/7001-800-test': 'parent',
    'other-parent_pipeline/7002-802-test': 'child',
    'files/1/a/b.txt': 'file',
  })
})

story('keeps retried jobs, whether the retry came before or after a run', async ({ gitlab, write, cli, directory }) => {
  const pipeline = gitlab.addPipeline({ jobs: ['first', 'second'].map((log) => ({ log, status: 'failed' })) })
  write('tinuous.yaml', configFor(['gitlab']))
  await cli(['fetch'])
  gitlab.addJob(pipeline, { log: 'third' })
  await cli(['fetch'])
  expect(directory().texts()).toEqual(['first', 'second', 'third'])
  expect(directory().text('gitlab/1/test.attempt-2.txt')).toBe('third')
})

saga('an erased log is gone, and a GitHub pull request is of type pr', async ({ gitlab, archive, stored, ago }) => {
  gitlab.addPipeline({
    source: 'external_pull_request_event',
    jobs: [{ erased_at: ago(0), user: { username: 'launch-bot' } }],
  })
  await archive(configFor(['gitlab']))
  expect(stored().records()).toMatchObject([
    { type: 'pr', outcome: 'gone', files: [], actor: 'launch-bot', jobs: [{ name: 'test' }] },
  ])
})

for (const fault of [500, 404]) {
  saga(`one pipeline whose jobs answer ${fault} holds back no other, and is not taken for empty`, async (sandbox) => {
    const { gitlab, archive, stored } = sandbox
    for (let twice = 0; twice < 2; twice++) gitlab.addPipeline()
    gitlab.fail(/7001\/jobs/, fault)
    expect(await archive(configFor(['gitlab']))).toMatchObject({ builds: 1, pending: 1, errors: '' })
    gitlab.recover()
    await archive(configFor(['gitlab']))
    expect(stored().records()).toMatchObject(Array(2).fill({ attempt: 1, outcome: 'archived', type: 'push' }))
  })
}
