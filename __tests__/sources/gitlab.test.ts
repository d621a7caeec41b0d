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
