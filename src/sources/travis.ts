import * as z from 'zod'
import type { Asset, Build, EventType, Source } from '../model/build.js'
import { withQuery, type Api } from '../http/api.js'
import { HttpError } from '../http/errors.js'
import { iso, MINUTE } from '../base/time.js'
import { inOrder, readWindow, summarise } from './jobs.js'
import { id, listOf, maybeText, maybeTime, optional, status } from './replies.js'
import type { Service, SourceContext } from './service.js'

const TYPES = new Map<string | undefined, EventType>([
  ['cron', 'cron'],
  ['api', 'manual'],
  ['pull_request', 'pr'],
  ['push', 'push'],
])
const UNFINISHED = ['created', 'queued', 'received', 'started']
/** For this long after a job ends, its log may still be arriving. */
const LOG_DELAY = 10 * MINUTE

const named = optional(z.object({ name: maybeText }))
const times = { started_at: maybeTime, finished_at: maybeTime, updated_at: maybeTime }
const buildSchema = z.object({
  id,
  number: maybeText,
  state: status,
  event_type: maybeText,
  pull_request_number: maybeText,
  branch: named,
  tag: named,
  commit: optional(z.object({ sha: maybeText })),
  ...times,
  jobs: listOf(
    z.object({
      id,
      number: maybeText,
      state: status,
      created_at: maybeTime,
      restarted_at: maybeTime,
      log_complete: optional(z.boolean()),
      ...times,
    }),
  ),
})
type TravisBuild = z.infer<typeof buildSchema>
const pageSchema = z.object({
  '@pagination': optional(z.object({ next: optional(z.object({ offset: z.number() })) })),
  builds: z.array(buildSchema),
})

export const travis: Service = {
  name: 'travis',
  title: 'Travis CI',
  address: { variable: 'TRAVIS_API_URL', default: 'https://api.travis-ci.com' },
  tokenVariables: ['TRAVIS_TOKEN'],
  connection: (token) => ({ headers: { 'travis-api-version': '3' }, credentials: { authorization: `token ${token}` } }),
  placeholders: { log: ['job', 'job_index'] },
  defaultPath: '{number}/{job}-{common_status}.txt',
  sources: (context) => [travisSource(context)],
}

/** A build has no time of creation, and no start while it waits. */
function beganOf(build: TravisBuild): Date {
  const created = inOrder(build.jobs.map((job) => job.created_at))[0]
  return build.started_at ?? build.finished_at ?? created ?? build.updated_at ?? new Date()
}

const justEnded = (job: { finished_at?: Date }): boolean => Date.now() - (job.finished_at?.getTime() ?? 0) < LOG_DELAY

function travisSource({ api, github, repo }: SourceContext): Source {
  async function* pages(): AsyncGenerator<TravisBuild[]> {
    for (let offset: number | undefined = 0; offset !== undefined;) {
      const path = withQuery(`/repo/${encodeURIComponent(repo)}/builds`, { include: 'build.jobs', limit: 100, offset })
      const page: z.infer<typeof pageSchema> = await api.json(path, pageSchema)
      yield page.builds
      offset = page['@pagination']?.next?.offset
    }
  }

  const fetchBuild = (build: string): Promise<TravisBuild> =>
    api.json(withQuery(`/build/${build}`, { include: 'build.jobs,job.log_complete' }), buildSchema)

  /** Travis builds a pull request's merge commit, whose second parent is what was pushed. */
  async function triggerOf({ event_type: event, commit }: TravisBuild): Promise<string | undefined> {
    if (event !== 'pull_request' || !commit?.sha) return commit?.sha
    const merge = await github.commit(repo, commit.sha).catch((error: unknown) => {
      if (!(error instanceof HttpError)) throw error
    })
    return merge?.parents[1]?.sha
  }

  function toBuild(build: TravisBuild, commit?: string): Build {
    const jobs = build.jobs.map((job, index) => ({
      ...job,
      // A restart keeps the job's id and changes its times.
      key: [job.id, ...inOrder([job.started_at ?? job.finished_at, job.restarted_at]).map(iso)].join(' '),
      position: index + 1,
      status: job.state,
      started: job.started_at,
      ended: job.finished_at,
      done: !UNFINISHED.includes(job.state) && !(job.log_complete === false && justEnded(job)),
    }))
    return {
      id: build.id,
      began: beganOf(build),
      firstBegan: inOrder(build.jobs.flatMap((job) => [job.started_at, job.created_at]))[0],
      restarted: inOrder(build.jobs.map((job) => job.restarted_at)).at(-1),
      finished: !UNFINISHED.includes(build.state) && jobs.every((job) => job.done),
      status: build.state,
      facts: {
        type: TYPES.get(build.event_type) ?? 'other',
        event: build.event_type,
        number: build.number,
        branch: build.branch?.name,
        tag: build.tag?.name,
        pr: build.pull_request_number,
        commit,
        buildCommit: build.commit?.sha,
        url: `https://app.travis-ci.com/github/${repo}/builds/${build.id}`,
      },
      parts: jobs.map((job) => job.key),
      async describe(parts) {
        const chosen = jobs.filter((job) => parts.includes(job.key))
        const assets = chosen
          .filter((job) => job.done)
          .map((job): Asset => ({
            kind: 'log',
            key: job.id,
            label: `the log of job ${job.number ?? job.id}`,
            part: job.key,
            fields: { job: job.number?.replace(/.*\./, '') ?? job.id, job_index: job.position, status: job.state },
            open: async () => ({ body: await openLog(api, job.id) }),
          }))
        return { ...summarise(chosen, jobs, build.state), facts: { commit: await triggerOf(build) }, assets }
      },
    }
  }

  return {
    ci: 'travis',
    name: 'travis',
    title: 'Travis CI',
    async list(window) {
      const builds: Build[] = []
      for (const listed of await readWindow(pages(), window, beganOf)) {
        // A listing may give no more of a job than its id.
        const unsure = listed.jobs.some((job) => !job.number || (job.log_complete === undefined && justEnded(job)))
        const build = unsure ? await fetchBuild(listed.id) : listed
        builds.push(toBuild(build, window.commit && (await triggerOf(build))))
      }
      return builds
    },
    get: async (build) => toBuild(await fetchBuild(build)),
  }
}

async function openLog(api: Api, job: string): Promise<AsyncIterable<Buffer>> {
  const { body } = await api.open(`/job/${job}/log.txt`, { accept: 'text/plain' }).catch((error: unknown) => {
    // After a year Travis answers 403, whatever the token.
    const expired =
      error instanceof HttpError && error.status === 403 && /not available anymore|expired/i.test(error.message)
    throw expired ? new HttpError('it has expired', 410) : error
  })
  return withoutNull(body)
}

/** An empty log can arrive as the four bytes `null`. */
async function* withoutNull(body: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  let start: Buffer | undefined = Buffer.alloc(0)
  for await (const chunk of body) {
    if (!start) yield chunk
    else if ((start = Buffer.concat([start, chunk])).length > 4) {
      yield start
      start = undefined
    }
  }
  if (start && start.toString() !== 'null') yield start
}
