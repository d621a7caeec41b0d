import { mkdtempSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { archive } from '../../src/archive/archive.js'
import { errorsOf, totalsOf, warningsOf } from '../../src/archive/report.js'
import { parseConfig } from '../../src/config/config.js'
import { branchDestination } from '../../src/destinations/branch/branch.js'
import { directoryDestination } from '../../src/destinations/directory/directory.js'
import { cursorPath } from '../../src/format/layout.js'
import { NO_REDACTION } from '../../src/redact/redactor.js'
import { subjectsOf } from '../../src/setup/feeds.js'
import { openNetwork } from '../../src/setup/network.js'
import { privacyOf } from '../../src/setup/privacy.js'
import { REPO, TOKENS } from './fakes.js'
import { Sandbox } from './sandbox.js'
import { Stored } from './stored.js'

/** The pipeline in this process, with its real clients and a clock that is moved by hand. A wait takes no time. */
export class Archiver {
  now = Math.floor(Date.now() / 1000) * 1000
  /** The longest wait that a run has asked for. */
  longestWait = 0
  /** `folders` stands for artifacts, whose client needs a runner: each commit lies apart, and only its cursor is read. */
  place: 'directory' | 'branch' | 'folders' = 'directory'
  cached
  #folders = []

  constructor(readonly sandbox: Sandbox) {}

  ago = (milliseconds: number) => new Date(this.now - milliseconds).toISOString().replace(/\.\d+/, '')
  wait = (milliseconds: number) => void (this.now += milliseconds)
  stored = () => {
    if (this.place === 'folders')
      return new Stored(
        this.#folders.flatMap((name) =>
          [...this.sandbox.directory(name)].map(([path, text]) => [
            path.startsWith('.') ? `${path}/${name}` : `${name}/${path}`,
            text,
          ]),
        ),
      )
    return this.place === 'branch' ? this.sandbox.branch() : this.sandbox.directory()
  }
  cursorText = (repo = REPO) => this.stored().text(cursorPath(repo))

  #clock = {
    now: () => this.now,
    sleep: async (milliseconds: number) => {
      const end = this.now + Math.ceil(milliseconds)
      this.longestWait = Math.max(this.longestWait, milliseconds)
      await sleep(2)
      this.now = Math.max(this.now, end)
    },
  }

  /** `wrap` may change the destination. With `isPublic`, the archive is one that strangers can read. */
  run = async (given, options = {}) => {
    const { repo = REPO, since, commit, signal = new AbortController().signal, wrap = (same) => same } = options
    const { environment: env, root } = this.sandbox
    const config = parseConfig(JSON.stringify(given), 'config')
    const credentialFor = ({ name }) => ({ token: TOKENS[name], origin: `the ${name} token` })
    const network = openNetwork({ env, signal, deadline: Infinity, clock: this.#clock, credentialFor })
    const shared = { patience: network.patience, scratch: mkdtempSync(join(root, 'scratch-')) }
    const seen = { repo, github: network.github }
    const lines = []
    const report = await archive({
      ...shared,
      ...(await subjectsOf(config, network, { since: since && new Date(since), commit }, { repo, underRepo: false })),
      destination: wrap(await this.#destination(shared, repo)),
      privacy: options.isPublic ? privacyOf(seen, seen, 'Set allow-public.') : undefined,
      redactor: options.redactor ?? NO_REDACTION,
      maxAssetSize: config.maxAssetSize,
      log: { debug: () => undefined, info: (line) => lines.push(line), progress: () => undefined },
      dryRun: options.dryRun ?? false,
    })
    return {
      ...totalsOf(report),
      report,
      lines,
      errors: errorsOf(report).join('\n'),
      warnings: warningsOf(report).join('\n'),
    }
  }

  #destination(shared, repo: string) {
    const { environment: env, remote, workspace } = this.sandbox
    if (this.place === 'directory') return directoryDestination(workspace, { dryRun: false })
    if (this.place === 'folders') {
      const read = async (path) => (path === cursorPath(repo) ? this.cached : undefined)
      const snapshot = { read, kind: async () => undefined, list: async () => [] }
      const commit = async (plan) => {
        const changes = await plan(snapshot)
        if (!changes) return
        const folder = join(workspace, String(this.#folders.push(String(this.#folders.length + 1))))
        await directoryDestination(folder, { dryRun: false }).commit(async () => changes)
        this.cached = changes.documents.get(cursorPath(repo)) ?? this.cached
      }
      return { naming: {}, forgetsIndex: true, open: async () => snapshot, commit, close: async () => ({}) }
    }
    const cache = { restore: async () => this.cached, save: async (copy) => void (this.cached = copy) }
    const branch = { repo: REPO, branch: 'ci-logs', serverUrl: remote.url, token: TOKENS.github }
    return branchDestination({ ...shared, ...branch, cursorPath: cursorPath(repo), cache, env })
  }
}

/** As `story`, for one that spans weeks or meets faults that would be waited out. */
export function saga(title: string, tell: (sandbox: Sandbox & Archiver & { archiver: Archiver }) => Promise<void>) {
  test.concurrent(title, () =>
    Sandbox.use((sandbox) => {
      const archiver = new Archiver(sandbox)
      const { ago, wait, stored, cursorText, run } = archiver
      return tell({ ...sandbox, archiver, ago, wait, stored, cursorText, archive: run })
    }),
  )
}
