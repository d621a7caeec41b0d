import { ago, HOUR, MINUTE, REPO } from '../support/fakes.js'
import { configFor, story } from '../support/story.js'

story('fills in its placeholders without vcs, and keeps its token from storage', async (sandbox) => {
  const { circleci, storage, write, cli, directory } = sandbox
  const job = circleci.newJob({ name: 'unit/fast', steps: { 'Run: it': 'log' }, artifacts: { 'out/a.txt': 'file' } })
  const parameters = { git: { branch: 'next', checkout_sha: 'abc' } }
  circleci.addPipeline({ jobs: [job], vcs: undefined, trigger_parameters: parameters })
  const logs = '{type_id}-{commit}/{pipeline_id}-{wf_id}-{wf_name}/{job}-{job_id}-{job_name}/{step}-{index}-{step_name}'
  write('tinuous.yaml', { repo: REPO, ci: { circleci: { paths: { logs, artifacts: 'files/{job}/' } } } })
  await cli(['fetch'])
  expect(directory().assets()).toEqual({
    'next-abc/pipeline-1-workflow-1-main/1-job-1-unit%2ffast/100-0-Run%3a it': 'log',
    'files/1/out/a.txt': 'file',
  })
  expect(storage.calls.map(({ headers }) => headers['circle-token'])).toEqual([undefined])
})

story('a re-run workflow adds only the jobs that it repeated', async ({ circleci, write, cli, directory }) => {
  const [kept, failed, repeated] = ['kept', 'failed', 'repeated'].map((log) =>
    circleci.newJob({ steps: { Test: log } }),
  )
  const pipeline = circleci.addPipeline({ jobs: [kept, failed] })
  write('tinuous.yaml', configFor(['circleci']))
  await cli(['fetch'])
  circleci.addWorkflow(pipeline, { jobs: [kept, repeated] })
  await cli(['fetch'])
  expect(directory().texts()).toEqual(['failed', 'kept', 'repeated'])
  expect(directory().records()).toMatchObject([{ attempt: 1 }, { attempt: 2 }])
})

story('approvals, null ids and jobs that answer 404 stop nothing', async ({ circleci, write, cli, directory }) => {
  const approval = { id: null, name: 'hold', type: 'approval', status: 'success', job_number: null }
  const vanished = { id: 'x', name: 'cancelled', status: 'canceled', job_number: 99 }
  circleci.addPipeline({ jobs: [approval, vanished, circleci.newJob({ steps: { Test: 'by the signed link' } })] })
  circleci.fail(/output/, 404)
  write('tinuous.yaml', configFor(['circleci']))
  await cli(['fetch'])
  expect(directory().texts()).toEqual(['by the signed link'])
  expect(directory().records()).toMatchObject([{ outcome: 'archived', reason: expect.stringContaining('job 99') }])
})

story('reads every page, and selects workflows by name', async ({ circleci, write, cli, directory }) => {
  for (let left = 25; left > 0; left--) circleci.addPipeline({ created: ago(HOUR + left * MINUTE) })
  circleci.addWorkflow(circleci.pipelines[0], {
    name: 'deploy',
    jobs: [circleci.newJob({ steps: { Go: 'deployed' } })],
  })
  write('tinuous.yaml', { repo: REPO, ci: { circleci: { workflows: ['main'] } } })
  await cli(['fetch'])
  expect(directory().texts()).toHaveLength(25)
  expect(directory().texts()).not.toContain('deployed')
})
