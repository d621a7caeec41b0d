import { saga } from '../support/archiver.js'
import { DAY } from '../support/fakes.js'
import { configFor } from '../support/story.js'

const PUBLIC = { isPublic: true }

const CLOSED = {
  'a Travis setting that limits logs to writers': ({ travis }) => {
    travis.logsNeedToken = true
    travis.addBuild({ logs: ['hidden'], branch: { name: 'hidden' } })
    return 'travis'
  },
  'a closed CircleCI project': ({ circleci }) => {
    circleci.oss = false
    circleci.addPipeline({ jobs: [circleci.newJob({ name: 'hidden', steps: { Test: 'hidden' } })] })
    return 'circleci'
  },
  'a CircleCI project that says nothing, and refuses strangers': ({ circleci }) => {
    circleci.oss = undefined
    circleci.fail(/./, ({ headers }) => (headers['circle-token'] ? undefined : 404))
    circleci.addPipeline({ jobs: [circleci.newJob({ steps: { Test: 'hidden' } })] })
    return 'circleci'
  },
  "GitLab's pipelines for members only": ({ gitlab }) => {
    gitlab.buildsAccessLevel = 'private'
    gitlab.addPipeline({ jobs: [{ log: 'hidden' }] })
    return 'gitlab'
  },
}

for (const [title, arrange] of Object.entries(CLOSED)) {
  saga(`${title} keeps logs off a public archive, until that is allowed`, async (sandbox) => {
    const { archive, stored } = sandbox
    const config = configFor([arrange(sandbox)])
    expect((await archive(config, PUBLIC)).errors).toContain('allow-public')
    expect(stored().everything()).not.toContain('hidden')
    await archive(config)
    expect(stored().texts()).toEqual(['hidden'])
  })
}

saga('a private Travis build fails one run, and holds back no public one', async ({ travis, archive, stored, ago }) => {
  travis.addBuild({ logs: ['hidden'], private: true, started: ago(DAY) })
  for (let at = 0; at < 5; at++) travis.addBuild()
  expect((await archive(configFor(['travis']), PUBLIC)).errors).toMatch(/travis #1 was not stored.*allow-public/)
  expect((await archive(configFor(['travis']), PUBLIC)).errors).toBe('')
  expect(stored().texts()).toHaveLength(5)
  expect(travis.calls.filter(({ headers }) => !headers.authorization)).toHaveLength(1)
})

saga('a private archive takes private logs', async ({ github, travis, archive, stored }) => {
  github.privateRepos.add('example/rocket')
  travis.addBuild({ logs: ['hidden'], private: true })
  await archive(configFor(['travis']), PUBLIC)
  expect(stored().texts()).toEqual(['hidden'])
})

saga(
  'a Travis log that fails is not taken for a private one, and holds back no other',
  async ({ travis, archive, stored }) => {
    travis.addBuild({ logs: ['broken', 'flaky', 'sound'] })
    travis.fail(/job\/100\//, 500)
    travis.fail(/job\/101\//, 404, 1)
    expect([(await archive(configFor(['travis']), PUBLIC)).errors, stored().texts()]).toEqual(['', ['flaky', 'sound']])
  },
)
