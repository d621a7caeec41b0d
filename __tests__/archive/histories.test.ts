import { mkdtempSync } from 'node:fs'
import { join } from 'node:path'
import { jest } from '@jest/globals'
import fc from 'fast-check'
import { archive } from '../../src/archive/archive.js'
import { cursorPath } from '../../src/format/layout.js'
import { parseConfig } from '../../src/config/config.js'
import { branchDestination } from '../../src/destinations/branch/branch.js'
import { directoryDestination } from '../../src/destinations/directory/directory.js'
import { Paused } from '../../src/base/errors.js'
import { NO_REDACTION } from '../../src/redact/redactor.js'
import { feedsOf } from '../../src/setup/feeds.js'
import { openNetwork } from '../../src/setup/network.js'
import { ago, DAY, HOUR, MINUTE, REPO, TOKENS } from '../support/fakes.js'
import { Sandbox } from '../support/sandbox.js'
import { configFor } from '../support/story.js'

const config = parseConfig(JSON.stringify(configFor(['github', 'travis'])), 'config')

/** The services and the archiver, in this process so that the clock can be moved. */
class History {
  now = new Date().getTime() - 1000 * DAY
  cached
  /** The log of each Travis job that a run without faults had the chance to see. */
  offered = new Set()
  travisLogs = new Map()

  constructor(
    readonly sandbox,
    readonly kind,
  ) {}

  start({ finished }) {
    this.sandbox.github.addRun({ created: ago(0), status: finished ? 'completed' : 'in_progress' })
  }

  finish({ which }) {
    const run = this.#recentRun(which)
    if (run) this.sandbox.github.finish(run)
  }

  rerun({ which, finished }) {
    const run = this.#recentRun(which)
    if (run?.attempts.at(-1).status !== 'completed') return
    this.sandbox.github.rerun(run, { status: finished ? 'completed' : 'in_progress' })
  }

  expire({ which }) {
    const attempt = this.#recentRun(which)?.attempts[0]
    if (attempt) attempt.expired = true
  }

  travis({ which, finished }) {
    const jobs = this.sandbox.travis.builds.flatMap((build) => build.jobs)
    const job = jobs.filter(({ created_at: created }) => created > ago(29 * DAY))[which]
    const logs = ['a', 'b'].map((name) => `travis ${this.now} ${name}`)
    if (job && finished) this.sandbox.travis.restart(job, { log: logs[0] })
    const touched = job && finished ? [job] : this.sandbox.travis.addBuild({ logs, started: ago(0) }).jobs
    for (const [at, { id }] of touched.entries()) this.travisLogs.set(id, logs[at])
  }

  wait({ which }) {
    this.now += [HOUR, DAY, 10 * DAY, 20 * DAY][which]
  }

  evict() {
    this.cached = undefined
  }

  async run() {
    expect((await this.#archive()).error).toBeUndefined()
    for (const log of this.travisLogs.values()) this.offered.add(log)
  }

  async overlap() {
    await Promise.all([this.run(), this.run()])
  }

  async outage({ which, finished }) {
    const { github, travis } = this.sandbox
    for (const service of [github, travis])
      service.fail([/./, /log/, /[13579]\/(?:att|log)/, /runs\/|build\//][which], finished ? 500 : 'reset')
    await this.#archive()
    for (const service of [github, travis]) service.recover()
  }

  /** Stops downloads after a few, as a budget or Ctrl-C does. */
  async interrupt({ which }) {
    const controller = new AbortController()
    this.sandbox.github.fail(/attempts/, () => void (which-- === 0 && controller.abort(new Paused('stop'))))
    await this.#archive({ signal: controller.signal })
    this.sandbox.github.recover()
  }

  /** Ends before the commit, or between the commit and the saving of the cache. */
  async kill({ finished }) {
    const killed = () => Promise.reject(new Error('killed'))
    await this.#archive({ broken: finished ? { close: killed } : { commit: killed, close: killed } })
  }

  stored() {
    return this.kind === 'branch' ? this.sandbox.branch() : this.sandbox.directory()
  }

  /** GitHub allows a re-run for 30 days. */
  #recentRun(which) {
    return this.sandbox.github.runs.filter(({ created }) => created > ago(29 * DAY)).at(-1 - which)
  }

  async #archive({ signal = new AbortController().signal, broken = {} } = {}) {
    const { environment: env, root, remote, workspace } = this.sandbox
    const credentialFor = ({ name }) => ({ token: TOKENS[name], origin: 'the test' })
    const network = openNetwork({ env, signal, deadline: Infinity, credentialFor })
    const patience = Object.assign(network.patience, { backOff: 1 })
    const shared = { repo: REPO, patience, scratch: mkdtempSync(join(root, 'scratch-')) }
    const cache = { restore: async () => this.cached, save: async (copy) => void (this.cached = copy) }
    const branch = { branch: 'ci-logs', serverUrl: remote.url, token: TOKENS.github, cursorPath: cursorPath(REPO) }
    const destination =
      this.kind === 'branch'
        ? await branchDestination({ ...shared, ...branch, cache, env })
        : directoryDestination(workspace, { dryRun: false })
    return archive({
      ...shared,
      ...config,
      feeds: feedsOf(config, network, { repo: REPO, underRepo: false }),
      destination: { ...destination, ...broken },
      redactor: NO_REDACTION,
      log: { debug: jest.fn(), info: jest.fn(), progress: jest.fn() },
      dryRun: false,
    })
  }
}

const EVENTS =
  'start start start finish rerun rerun expire travis travis wait wait evict run overlap outage interrupt kill'
const event = fc.record({ name: fc.constantFrom(...EVENTS.split(' ')), which: fc.nat(3), finished: fc.boolean() })

async function play(kind, events, check) {
  await Sandbox.use(async (sandbox) => {
    const history = new History(sandbox, kind)
    const clock = jest.spyOn(Date, 'now').mockImplementation(() => history.now)
    try {
      for (const each of events) {
        history.now += MINUTE
        await history[each.name](each)
      }
      check(history, sandbox)
    } finally {
      clock.mockRestore()
    }
  })
}

test.each([
  ['directory', 60],
  ['branch', 8],
])(
  'in a %s, every finished attempt of a random history is stored once, or recorded with a reason',
  async (kind, numRuns) => {
    const holds = fc.asyncProperty(fc.array(event, { minLength: 10, maxLength: 24 }), (events) =>
      play(
        kind,
        [{ name: 'start', finished: true }, { name: 'run' }, ...events, { name: 'run' }],
        (history, { github }) => {
          const [texts, records] = [history.stored().texts(), history.stored().records()]
          expect(texts).toEqual([...new Set(texts)])
          expect(records.flatMap(({ files }) => files)).toHaveLength(texts.length)
          expect(texts).toEqual(expect.arrayContaining([...history.offered]))
          for (const run of github.runs) {
            for (const [at, { status, expired, jobs }] of run.attempts.entries()) {
              if (status !== 'completed') continue
              const found = records.filter(({ id, attempt }) => id === String(run.id) && attempt === at + 1)
              expect(found).toHaveLength(1)
              if (!texts.includes(jobs[0].text)) expect(found[0].reason).toMatch(expired ? /./ : /after 35 days/)
            }
          }
        },
      ),
    )
    await fc.assert(holds, { seed: 1, numRuns })
  },
)

test('a download that fails for 35 days is given up, with the reason', async () => {
  const outage = { name: 'outage', which: 1, finished: true }
  const wait = { name: 'wait', which: 3 }
  await play('directory', [{ name: 'start', finished: true }, outage, wait, outage, wait, outage], (history) => {
    expect(history.stored().records()).toMatchObject([
      { outcome: 'failed', reason: expect.stringMatching(/^given up after 35 days; .*500/) },
    ])
  })
})
