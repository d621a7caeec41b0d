// Times the built bundle against stand-ins on loopback. `npm run bench -- NAME...` picks workloads.
// `search` needs ripgrep.
import { readFileSync, writeFileSync } from 'node:fs'
import { availableParallelism, cpus } from 'node:os'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import pLimit from 'p-limit'
import { azuriteServer, newBucket } from '../__tests__/support/buckets.js'
import { ago, buildLog, DAY, githubToken, HOUR, MINUTE, REPO, sha256 } from '../__tests__/support/fakes.js'
import { Sandbox } from '../__tests__/support/sandbox.js'

const ROUND_TRIP = 150
// Linux only. The portable maxRSS would include the memory of this process, from which the other is forked.
const SHOW_MEMORY = `import { existsSync, readFileSync } from 'node:fs'
  const path = '/proc/self/status'
  process.on('exit', () => existsSync(path) && console.error(readFileSync(path, 'utf8')))`
const env = { NODE_OPTIONS: `--import=data:text/javascript;base64,${btoa(SHOW_MEMORY)}` }
const secrets = {
  prefixed: String.raw`\btok_[A-Za-z0-9]{30,}\b`,
  uuid: String.raw`\b[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}\b`,
  lower: String.raw`\b[a-z0-9]{20}\b`,
  mixed: String.raw`\b[A-Za-z0-9]{22}\b`,
  base64: String.raw`\b[A-Za-z0-9+/]{40}\b`,
}
const config = { secrets }

function addRuns({ github }: Sandbox, count: number, jobs = (run: number) => ({ build: `run ${run}\n` })) {
  for (let run = 0; run < count; run++) {
    github.addRun({ file: `${run % 10}.yml`, created: ago(HOUR + (count - run) * MINUTE), jobs: jobs(run) })
  }
}

/** Runs the action, and checks that it stored what it had to. */
async function archive(
  sandbox: Sandbox,
  builds: number,
  { atOnce = Infinity, latency = ROUND_TRIP, bucket = undefined } = {},
) {
  const limit = pLimit(atOnce)
  if (latency > 0) for (const standIn of sandbox.standIns) standIn.delay = () => limit(() => sleep(latency))
  const result = await sandbox.action(
    { config, destination: bucket?.place ?? 'branch' },
    { env: { ...env, ...bucket?.env } },
  )
  if (result.outputs.builds !== String(builds)) throw new Error(`Expected ${builds} builds:\n${result.log}`)
  return result
}

const backfill =
  (options = {}) =>
  (sandbox: Sandbox) => {
    const log = (seed: string) => [seed, `${buildLog(100_000, seed)}${githubToken(seed)}\n`]
    addRuns(sandbox, 300, (run) => Object.fromEntries([1, 2, 3, 4].map((job) => log(`${run}.${job}`))))
    return archive(sandbox, 300, options)
  }

const idle =
  (options = {}) =>
  async (sandbox: Sandbox) => {
    addRuns(sandbox, 50)
    await archive(sandbox, 50, { ...options, latency: 0 })
    return archive(sandbox, 0, options)
  }

const toBucket = (workload: typeof idle) => async (sandbox: Sandbox) => {
  const server = azuriteServer()
  await server.start()
  try {
    return await workload({ bucket: await newBucket(server, sandbox) })(sandbox)
  } finally {
    server.stop()
  }
}

/** The runs were skipped, which spares the first archiving their downloads and changes nothing for the next. */
async function busy(sandbox: Sandbox) {
  const { github, branch } = sandbox
  const skipped = { conclusion: 'skipped', jobs: {}, logsZip: Buffer.alloc(0) }
  for (let left = 32_000; left > 0; left--) github.addRun({ ...skipped, created: ago(HOUR + (left * DAY) / 1000) })
  await archive(sandbox, 0, { latency: 0 })
  github.calls = []
  const result = await archive(sandbox, 0)
  const cursor = branch().get(`.ci-archiver/state/${REPO}.json`)
  return { ...result, note: `${github.count()} requests, a cursor of ${Math.round(cursor.length / 1000)} kB` }
}

const append = (files: number) => (sandbox: Sandbox) => {
  const file = (at: number) => [`2020/${at % 12}/${at % 29}/${Math.floor(at / 3000)}/${at}.txt`, `old ${at}\n`]
  sandbox.remote.commit(Object.fromEntries(Array.from({ length: files }, (_, at) => file(at))))
  addRuns(sandbox, 10)
  return archive(sandbox, 10, { latency: 0 })
}

const many = (count: number) => (sandbox: Sandbox) => {
  addRuns(sandbox, count)
  return archive(sandbox, count, { latency: 0 })
}

const largeLog = (megabytes: number) =>
  Buffer.concat(Array.from({ length: megabytes }, (_, at) => Buffer.from(`${buildLog(1e6, at)}${githubToken(at)}\n`)))

function sanitize({ write, cli }: Sandbox) {
  write('tinuous.yaml', config)
  write('large.log', largeLog(200))
  return cli(['sanitize', 'large.log'], { env })
}

async function copy({ write, workspace }: Sandbox) {
  write('large.log', largeLog(200))
  const begun = performance.now()
  const bytes = readFileSync(join(workspace, 'large.log'))
  writeFileSync(join(workspace, sha256(bytes)), bytes)
  return { seconds: (performance.now() - begun) / 1000, output: '' }
}

function huge(sandbox: Sandbox) {
  addRuns(sandbox, 1, () => ({ build: Buffer.concat(Array(1000).fill(largeLog(1))) }))
  return archive(sandbox, 1, { latency: 0 })
}

/** 30,000 files and 400 MB, as tinuous would have left them. */
function addOldLogs({ write }: Sandbox) {
  const logs = Array.from({ length: 500 }, (_, at) => buildLog(13_300, at))
  write('tinuous.yaml', { repo: REPO, ci: { github: { paths: { logs: '{year}/{month}/{day}/{number}/' } } } })
  write('.tinuous.state.json', '{}')
  for (let at = 0; at < 30_000; at++) {
    const day = ago(DAY * (2000 - (at >> 4)))
      .slice(0, 10)
      .replaceAll('-', '/')
    write(`${day}/${at >> 2}/${at % 4}_job.txt`, logs[at % logs.length] + (at % 300 === 0 ? 'Connection reset\n' : ''))
  }
}

const PATTERN = '(?i)connection (reset|refused)'
const searching = (start: (sandbox: Sandbox) => ReturnType<Sandbox['run']>) => async (sandbox: Sandbox) => {
  addOldLogs(sandbox)
  const result = await start(sandbox)
  if (result.lines.length !== 100) throw new Error(`Expected 100 lines:\n${result.output}`)
  return result
}
const search = searching(({ cli }) => cli(['search', PATTERN], { env }))
const ripgrep = searching(({ run }) => run(['rg', '--no-ignore', '--text', '--line-number', PATTERN, '.']))

/** Times the last of these commands. */
const onOldLogs =
  (...commands: string[][]) =>
  async (sandbox: Sandbox) => {
    addOldLogs(sandbox)
    for (const args of commands.slice(0, -1)) await sandbox.cli(args)
    return sandbox.cli(commands.at(-1), { env })
  }

const WORKLOADS = {
  backfill: { '300 runs, 120 MB': backfill(), 'one request at a time': backfill({ atOnce: 1 }) },
  bucket: { '300 runs, 120 MB': toBucket(backfill), 'nothing new': toBucket(idle) },
  idle: { 'nothing new': idle() },
  busy: { 'nothing new, at 1,000 runs a day': busy },
  append: { '10 runs onto 200,000 files': append(200_000), 'onto 100 files': append(100) },
  sanitize: { '200 MB': sanitize, 'reading, hashing and writing it': copy },
  search: { '30,000 files, 400 MB': search, 'with ripgrep': ripgrep },
  old: {
    'index of the same files': onOldLogs(['index']),
    verify: onOldLogs(['index'], ['verify']),
    'copy to a directory': onOldLogs(['index'], ['copy', '.', '../copy']),
  },
  many: { '10,000 runs': many(10_000), '1,000 runs': many(1000) },
  huge: { 'one log of 1 GB': huge },
}

console.log(`Node ${process.version}, ${availableParallelism()} cores of ${cpus()[0].model}. Medians of three runs.`)
for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(WORKLOADS)) {
  if (!(name in WORKLOADS)) throw new Error(`Choose among ${Object.keys(WORKLOADS).join(', ')}.`)
  for (const [label, workload] of Object.entries(WORKLOADS[name])) {
    const runs = []
    while (runs.length < 3) runs.push(await Sandbox.use(workload))
    const median = (of) => runs.map(of).sort((a, b) => a - b)[1]
    const peak = median(({ output }) =>
      Math.max(0, ...Array.from(output.matchAll(/^VmHWM:\s*(\d+)/gm), ([, kB]) => kB / 1024)),
    )
    const figures = [
      `${median((run) => run.seconds).toFixed(2)} s`,
      peak > 0 && `${Math.round(peak)} MiB`,
      runs[0].note,
    ]
    console.log(`${name}, ${label}: ${figures.filter(Boolean).join(', ')}`)
  }
}
