// Four weeks of a made-up project's builds, with the kinds of failure that a real one has.
import { ago, commitId, DAY, githubToken, HOUR, MINUTE, noise } from '../__tests__/support/fakes.js'
import type { Sandbox } from '../__tests__/support/sandbox.js'

export const LINE_WITH_SECRET = `Pushing the docs to https://${githubToken()}@github.example.test/example/rocket`

const DAYS = 28
/** A dependency's new release breaks the tests from this many days ago, with no commit of the project's own. */
const BROKEN_SINCE = 3
const TITLES = [
  'Raise the orbit by 50 km',
  'Check the fuel before launch',
  'Document the telemetry format',
  'Retry a lost radio link',
  'Drop Python 3.9',
  'Fix the units in the burn table',
  'Log each stage separation',
]
const TEST_FILES = ['burn', 'fuel', 'guidance', 'launch', 'orbit', 'radio', 'stages', 'telemetry']

const green = (text: string) => `\x1b[32m${text}\x1b[0m`
const red = (text: string) => `\x1b[1m\x1b[31m${text}\x1b[0m`

const FAILURES = {
  dependency: {
    test: 'tests/test_orbit.py::test_apogee',
    code: '    return gearbox.cog(height).ratio',
    error: "AttributeError: module 'gearbox' has no attribute 'cog'",
  },
  flaky: {
    test: 'tests/test_radio.py::test_reconnects',
    code: '    link.wait(timeout=5)',
    error: 'TimeoutError: no answer from 192.0.2.17:5432 after 5 s',
  },
  mistake: {
    test: 'tests/test_burn.py::test_units',
    code: '    assert burn.height() == 400',
    error: 'assert 399 == 400',
  },
}
type Failure = (typeof FAILURES)[keyof typeof FAILURES]

interface Step {
  name: string
  seconds: number
  lines: string[]
  hasFailed?: boolean
}

const openStep = (command: string) => [
  `##[group]Run ${command}`,
  `\x1b[36;1m${command}\x1b[0m`,
  'shell: /usr/bin/bash -e {0}',
  '##[endgroup]',
]

function setUp(daysAgo: number): Step {
  const image = daysAgo > 9 ? '20261116.1.0' : '20261207.2.0'
  const lines = [
    "Current runner version: '2.331.0'",
    ...['##[group]Operating System', 'Ubuntu', '24.04.3', 'LTS', '##[endgroup]'],
    ...['##[group]Runner Image', 'Image: ubuntu-24.04', `Version: ${image}`, '##[endgroup]'],
    `Download action repository 'actions/checkout@v6' (SHA:${commitId('checkout')})`,
  ]
  return { name: 'Set up job', seconds: 2, lines }
}

function install(daysAgo: number, seconds: number): Step {
  const gearbox = daysAgo > BROKEN_SINCE ? '1.26.4' : '2.0.0'
  const packages = [`gearbox-${gearbox}`, 'pluggy-1.6.0', 'pytest-8.4.2', 'sprocket-3.1']
  const downloads = packages.flatMap((name) => [
    `Collecting ${name.split('-')[0]}`,
    `  Downloading ${name}-py3-none-any.whl (${seconds}.4 kB)`,
  ])
  const lines = [...openStep('pip install .[test]'), ...downloads, `Successfully installed ${packages.join(' ')}`]
  return { name: 'Install', seconds, lines }
}

function runTests(seconds: number, failure: Failure | undefined): Step {
  const lines = [
    ...openStep('pytest --color=yes'),
    '============================= test session starts ==============================',
    'collected 96 items',
    '',
  ]
  for (const [position, name] of TEST_FILES.entries()) {
    const lastMark = failure?.test.includes(`test_${name}.py`) ? red('F') : green('.')
    const percent = String(Math.round(((position + 1) * 100) / TEST_FILES.length)).padStart(3)
    lines.push(`${`tests/test_${name}.py`.padEnd(24)} ${green('.'.repeat(11))}${lastMark} ${green(`[${percent}%]`)}`)
  }
  if (!failure) {
    return { name: 'Test', seconds, lines: [...lines, '', green(`===== 96 passed in ${seconds}.31s =====`)] }
  }

  const { test, code, error } = failure
  lines.push(
    ...['', '=================================== FAILURES ==================================='],
    red(`_________________________________ ${test.split('::')[1]} _________________________________`),
    ...['', `>   ${code}`, red(`E       ${error}`), '', `${test.split('::')[0]}:14: ${error.split(/[: ]/)[0]}`],
    '=========================== short test summary info ============================',
    `${red('FAILED')} ${test} - ${error}`,
    red(`===== 1 failed, 95 passed in ${seconds}.31s =====`),
    '##[error]Process completed with exit code 1.',
  )
  return { name: 'Test', seconds, lines, hasFailed: true }
}

/** A job for the mock of GitHub, whose steps run one after another. */
function buildJob(started: string, steps: Step[]) {
  const formatTime = (time: number) => new Date(time).toISOString()
  let time = Date.parse(started)
  let text = ''
  const stepResults = {}
  for (const { name, seconds, lines, hasFailed } of steps) {
    const stepStart = time
    for (const line of lines) {
      time += (seconds * 1000) / lines.length
      text += `${formatTime(time).replace('Z', '0000Z')} ${line}\n`
    }
    const conclusion = hasFailed ? 'failure' : 'success'
    stepResults[name] = { conclusion, started_at: formatTime(stepStart), completed_at: formatTime(time) }
  }
  const conclusion = steps.some(({ hasFailed }) => hasFailed) ? 'failure' : 'success'
  return { text, conclusion, steps: stepResults, started_at: started, completed_at: formatTime(time) }
}

function buildTestJobs(started: string, daysAgo: number, failures: { linux?: Failure; macos?: Failure } = {}) {
  const [jitter] = noise(1, `${daysAgo} ${started.slice(11, 13)}`)
  // The tests get slower as the weeks go by.
  const seconds = 170 - 2 * daysAgo + (jitter % 25)
  const buildOne = (failure?: Failure) =>
    buildJob(started, [setUp(daysAgo), install(daysAgo, 20 + (jitter % 9)), runTests(seconds, failure)])
  return { linux: buildOne(failures.linux), macos: buildOne(failures.macos) }
}

function addTestRun({ github }: Sandbox, daysAgo: number, hour: number, fields: object, failures?: object) {
  const created = ago(daysAgo * DAY + (12 - hour) * HOUR + daysAgo * 7 * MINUTE)
  const jobs = buildTestJobs(created, daysAgo, failures)
  const conclusion = failures ? 'failure' : 'success'
  return github.addRun({ created, jobs, conclusion, actor: { login: 'example-bot' }, ...fields })
}

function addPush(sandbox: Sandbox, daysAgo: number, commit: object) {
  const isFlaky = daysAgo % 5 === 1
  const run = addTestRun(sandbox, daysAgo, 8, commit, isFlaky ? { macos: FAILURES.flaky } : undefined)
  if (isFlaky) {
    const started = new Date(Date.parse(run.created) + 20 * MINUTE).toISOString()
    sandbox.github.rerun(run, { started, jobs: buildTestJobs(started, daysAgo) })
  }

  const lines = [
    ...openStep('./publish-docs'),
    'Built 42 pages.',
    daysAgo === 8 ? LINE_WITH_SECRET : 'Pushing the docs',
  ]
  const jobs = { docs: buildJob(run.created, [setUp(daysAgo), { name: 'Publish', seconds: 30, lines }]) }
  sandbox.github.addRun({ workflow: 'Docs', file: 'docs.yml', created: run.created, jobs, ...commit })
}

/** Adds all builds up to yesterday. Returns a failed run from weeks ago. */
export function addHistory(sandbox: Sandbox) {
  let commit = {}
  for (let daysAgo = DAYS; daysAgo > 0; daysAgo--) {
    const isBroken = daysAgo <= BROKEN_SINCE
    const isWorkday = daysAgo % 7 !== 0 && !isBroken
    const title = TITLES[daysAgo % TITLES.length]
    if (daysAgo === DAYS || isWorkday) commit = { head_sha: commitId(daysAgo), display_title: title }

    if (isWorkday && daysAgo % 3 !== 0) {
      const pull = { event: 'pull_request', pull_requests: [{ number: 130 - daysAgo }], display_title: title }
      const failures = daysAgo % 4 === 1 ? { linux: FAILURES.mistake, macos: FAILURES.mistake } : undefined
      addTestRun(sandbox, daysAgo, 5, { ...pull, head_branch: `change-${130 - daysAgo}` }, failures)
    }
    if (isWorkday) addPush(sandbox, daysAgo, commit)
    const failures = isBroken ? { linux: FAILURES.dependency, macos: FAILURES.dependency } : undefined
    addTestRun(sandbox, daysAgo, 11, { ...commit, event: 'schedule' }, failures)
  }
  return sandbox.github.runs.find(({ attempts }) => attempts.at(-1).conclusion === 'failure')
}

/** Adds today's builds: one more that fails, and the first on Travis CI. */
export function addNewBuilds(sandbox: Sandbox) {
  const { fields } = sandbox.github.runs.at(-1)
  addTestRun(sandbox, 0, 11, fields, { linux: FAILURES.dependency, macos: FAILURES.dependency })
  const log =
    'travis_fold:start:install\r\x1b[0K$ pip install .\r\nInstalled.\r\ntravis_fold:end:install\r\x1b[0K\r\nDone. Your build exited with 0.\r\n'
  const build = sandbox.travis.addBuild({
    logs: [log],
    started: ago(2 * HOUR),
    commit: { sha: fields.head_sha, message: fields.display_title },
  })
  for (const each of [build, ...build.jobs]) each.finished_at = ago(2 * HOUR - 4 * MINUTE)
}
