// Runs the built action twice against stand-ins on loopback. It needs no token and no network.
import { ago, buildLog, DAY, githubToken, HOUR } from '../__tests__/support/fakes.js'
import { Sandbox } from '../__tests__/support/sandbox.js'

const config = { ci: { github: {}, travis: {}, appveyor: { accountName: 'example' } } }
const FAILURE = `##[group]Run npm test
npm test
##[endgroup]
  41 passing (3s)
  1 failing

  1) orbit reaches its height:
     AssertionError: expected 399 to equal 400
      at Context.<anonymous> (test/orbit.test.js:14:28)

npm error Lifecycle script "test" failed
##[error]Process completed with exit code 1.
Post job cleanup.
`
const heading = (text: string) => console.log(`\n${text}\n${'-'.repeat(text.length)}`)

await Sandbox.use(async ({ github, travis, appveyor, action, branch, cli, remote }) => {
  const downloads = () => [github, travis, appveyor].reduce((sum, each) => sum + each.count(/\/log(?:s|\.txt)?$/), 0)
  async function run(title: string) {
    heading(title)
    const before = downloads()
    const { log } = await action({ config })
    for (const line of log.split('\n')) {
      if (/to fetch|^Stored|^::warning::/.test(line)) console.log(line.replace('::warning::', 'Warning: '))
    }
    console.log(`Log downloads: ${downloads() - before}`)
  }

  const leak = `$ git push https://${githubToken()}@github.example.test/example/rocket`
  const jobs = {
    linux: `${buildLog(4000)}${leak}\n${FAILURE}`,
    windows: { text: buildLog(3000), conclusion: 'success' },
  }
  const failed = github.addRun({ jobs, conclusion: 'failure', created: ago(2 * DAY) })
  github.addRun({ workflow: 'Lint', file: 'lint.yml', log: buildLog(1000), created: ago(2 * DAY) })
  travis.addBuild({ logs: [buildLog(2000), buildLog(2500)], started: ago(DAY) })
  appveyor.addBuild({ jobs: [{ log: buildLog(1500) }], created: ago(DAY) })
  await run('First run: four builds on three services')

  github.rerun(failed, { jobs: { linux: buildLog(4000) } })
  github.addRun({ log: buildLog(5000), created: ago(HOUR) })
  await run('Second run: since then, one re-run and one new build')

  heading('The ci-logs branch, without its pages')
  const stored = branch()
  for (const path of stored.keys()) if (!path.startsWith('.ci-archiver/pages/')) console.log(path)

  heading('A line with a secret')
  const [{ path, line }] = stored.records().flatMap(({ findings = [] }) => findings)
  console.log(`served: ${leak}\nstored: ${stored.text(path).split('\n')[line - 1]}`)

  heading('ci-archiver why --archive example/rocket#ci-logs')
  const env = { GITHUB_SERVER_URL: remote.serverUrl }
  console.log((await cli(['why', '--archive', 'example/rocket#ci-logs'], { env })).stdout.trimEnd())
})
