import { createHash } from 'node:crypto'
import * as z from 'zod'
import type { Asset, Build, Source } from '../model/build.js'
import { withQuery } from '../http/api.js'
import { HttpError, ifGone } from '../http/errors.js'
import { readWindow, summarise } from './jobs.js'
import { id, listOf, maybeText, maybeTime, optional, status, time } from './replies.js'
import type { Service, SourceContext } from './service.js'

const UNFINISHED = ['queued', 'starting', 'running', 'cancelling']
const JOB_PLACEHOLDERS = ['job', 'job_index', 'job_env', 'job_env_hash']

const jobSchema = z.object({
  jobId: id,
  name: z.string().catch(''),
  status,
  artifactsCount: optional(z.number()),
  started: maybeTime,
  finished: maybeTime,
})
const buildSchema = z.object({
  buildId: id,
  buildNumber: maybeText,
  version: maybeText,
  status,
  created: time,
  branch: maybeText,
  tag: maybeText,
  commitId: maybeText,
  pullRequestId: maybeText,
  pullRequestHeadCommitId: maybeText,
  jobs: listOf(jobSchema),
})
type AppVeyorBuild = z.infer<typeof buildSchema>
const historySchema = z.object({
  project: optional(z.object({ isPrivate: optional(z.boolean()) })),
  builds: listOf(buildSchema),
})

export const appveyor: Service = {
  name: 'appveyor',
  title: 'AppVeyor',
  address: { variable: 'APPVEYOR_API_URL', default: 'https://ci.appveyor.com/api' },
  tokenVariables: ['APPVEYOR_TOKEN'],
  connection: (token) => ({ credentials: { authorization: `Bearer ${token}` } }),
  options: {
    accountName: { description: 'The AppVeyor account that owns the project.', required: true },
    projectSlug: { description: "The project's name in its address. Default: the repository's name." },
  },
  placeholders: { log: JOB_PLACEHOLDERS, artifact: JOB_PLACEHOLDERS },
  defaultPath: '{number}/{job_index}-{common_status}.txt',
  sources: (context) => [appveyorSource(context)],
}

function appveyorSource({ api, repo, options, wants }: SourceContext): Source {
  const { accountName = '', projectSlug = repo.replace(/.*\//, '') } = options
  const project = [accountName, projectSlug].map(encodeURIComponent).join('/')
  const history = (recordsNumber: number, startBuildId?: string): Promise<z.infer<typeof historySchema>> =>
    api.json(
      withQuery(`/projects/${project}/history`, { recordsNumber, startBuildId, includeJobs: 'true' }),
      historySchema,
    )

  /** The largest page is not documented, so only an empty one is the last. */
  async function* pages(): AsyncGenerator<AppVeyorBuild[]> {
    for (let last: string | undefined; ;) {
      const { builds } = await history(100, last)
      if (builds.at(-1)?.buildId === last) return
      yield builds
      last = builds.at(-1)?.buildId
    }
  }

  /** For a server that ignores `includeJobs`. Versions can repeat, so the answer is checked. */
  async function withJobs(build: AppVeyorBuild): Promise<AppVeyorBuild> {
    if (build.jobs.length > 0 || !build.version) return build
    const path = `/projects/${project}/build/${encodeURIComponent(build.version)}`
    const detail = await api.json(path, z.object({ build: buildSchema })).catch(ifGone)
    return detail?.build.buildId === build.buildId ? detail.build : build
  }

  async function assetsOf(job: z.infer<typeof jobSchema>, position: number): Promise<Asset[]> {
    const path = `/buildjobs/${encodeURIComponent(job.jobId)}`
    const env = job.name.replace(/^Environment: /, '')
    const hash = createHash('sha1').update(env).digest('hex')
    const fields = { job: job.jobId, job_index: position, job_env: env, job_env_hash: hash, status: job.status }
    const common = { part: job.jobId, fields }
    const files =
      wants('artifact') && job.artifactsCount !== 0
        ? await api.json(`${path}/artifacts`, listOf(z.object({ fileName: z.string() }))).catch(ifGone)
        : undefined
    const log: Asset = {
      ...common,
      kind: 'log',
      key: job.jobId,
      label: `the log of job ${position}`,
      open: () => api.open(`${path}/log`),
    }
    const artifacts = (files ?? []).map(({ fileName }): Asset => ({
      ...common,
      kind: 'artifact',
      key: `${job.jobId}/${fileName}`,
      label: `the artifact ${fileName}`,
      name: fileName,
      open: () => api.open(`${path}/artifacts/${encodeFileName(fileName)}`),
    }))
    return wants('log') ? [log, ...artifacts] : artifacts
  }

  function toBuild(build: AppVeyorBuild): Build {
    const jobs = build.jobs.map((job) => ({ ...job, key: job.jobId, ended: job.finished }))
    return {
      id: build.buildId,
      began: build.created,
      finished: [build, ...jobs].every((part) => !UNFINISHED.includes(part.status)),
      status: build.status,
      facts: {
        type: build.pullRequestId ? 'pr' : 'push',
        event: build.pullRequestId ? 'pull_request' : 'push',
        number: build.buildNumber,
        branch: build.branch,
        tag: build.tag,
        pr: build.pullRequestId,
        commit: build.pullRequestId ? build.pullRequestHeadCommitId : build.commitId,
        buildCommit: build.commitId,
        url: `https://ci.appveyor.com/project/${project}/builds/${build.buildId}`,
      },
      parts: jobs.map((job) => job.key),
      async describe(parts) {
        const chosen = jobs.filter((job) => parts.includes(job.key))
        const assets: Asset[] = []
        for (const job of chosen) {
          if (!UNFINISHED.includes(job.status)) assets.push(...(await assetsOf(job, jobs.indexOf(job) + 1)))
        }
        return { ...summarise(chosen, jobs, build.status), assets }
      },
    }
  }

  return {
    ci: 'appveyor',
    name: 'appveyor',
    title: 'AppVeyor',
    async list(window) {
      const builds: Build[] = []
      for (const build of await readWindow(pages(), window, ({ created }) => created)) {
        builds.push(toBuild(await withJobs(build)))
      }
      return builds
    },
    // No route by id is documented, but the history can start just above one.
    async get(buildId) {
      const [build] = (await history(1, String(Number(buildId) + 1))).builds
      if (build?.buildId !== buildId) throw new HttpError('AppVeyor does not list it', 404)
      return toBuild(await withJobs(build))
    },
    isPrivate: async () => (await history(1)).project?.isPrivate ?? true,
  }
}

/** Slashes stay, unless a `..` between them would lead the request, with its token, to another route. */
function encodeFileName(name: string): string {
  const encoded = encodeURIComponent(name.toWellFormed())
  return name.split('/').some((part) => /^\.*$/.test(part)) ? encoded : encoded.replaceAll('%2F', '/')
}
