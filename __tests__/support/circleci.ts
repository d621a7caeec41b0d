import { ago, commitId, HOUR } from './fakes.js'
import { StandIn, type Call } from './stand-in.js'
import type { Storage } from './storage.js'

const PAGE = 20

function page({ query }: Call, items) {
  const start = Number(query['page-token'] ?? 0)
  const next = start + PAGE < items.length ? String(start + PAGE) : null
  return { items: items.slice(start, start + PAGE), next_page_token: next }
}

export class CircleCI extends StandIn {
  pipelines = []
  /** By number. */
  jobs = new Map()
  /** Whether strangers may read the project. */
  oss = true
  #workflows = []

  addPipeline({ jobs, status, created = ago(HOUR), ...fields } = {}) {
    const number = this.pipelines.length + 1
    const facts = { trigger: { type: 'webhook' }, vcs: { revision: commitId(number), branch: 'main' }, ...fields }
    const pipeline = { id: `pipeline-${number}`, number, state: 'created', created_at: created, ...facts }
    this.pipelines.unshift(pipeline)
    const first = jobs ?? [this.newJob({ steps: { Test: `circleci ${number}\n` } })]
    Object.defineProperty(pipeline, 'workflow', { value: this.addWorkflow(pipeline, { jobs: first, status }) })
    return pipeline
  }

  /** A re-run is a further workflow, which lists the jobs that it did not repeat too. */
  addWorkflow(pipeline, { jobs, name = 'main', status = 'success' }) {
    const id = `workflow-${this.#workflows.length + 1}`
    this.#workflows.unshift({ id, pipeline_id: pipeline.id, name, status, created_at: pipeline.created_at, jobs })
    return this.#workflows[0]
  }

  newJob({ name = 'build', status = 'success', steps = {}, artifacts = {}, truncated = false }) {
    const number = this.jobs.size + 1
    this.jobs.set(number, { steps: Object.entries(steps), artifacts: Object.entries(artifacts), status, truncated })
    return { id: `job-${number}`, job_number: number, name, status }
  }

  constructor(storage: Storage) {
    super()
    const project = 'project/gh/example/rocket'
    const jobOf = ({ params }: Call) => this.jobs.get(+params.number)
    this.on(`GET /v2/${project}/pipeline`, (call) => page(call, this.pipelines))
    this.on('GET /v2/pipeline/:id', ({ params }) => this.pipelines.find(({ id }) => id === params.id))
    this.on('GET /v2/pipeline/:id/workflow', (call) =>
      page(
        call,
        this.#workflows.filter((workflow) => workflow.pipeline_id === call.params.id),
      ),
    )
    this.on('GET /v2/workflow/:id/job', (call) =>
      page(call, this.#workflows.find(({ id }) => id === call.params.id).jobs),
    )
    this.on(`GET /v1.1/${project}/:number`, (call) => {
      const job = jobOf(call)
      const steps = job?.steps.map(([name, message], at) => {
        const link = storage.link('output', JSON.stringify([{ message }]))
        return {
          name,
          actions: [
            {
              step: 100 + at,
              index: 0,
              status: job.status,
              has_output: true,
              truncated: job.truncated,
              output_url: link,
            },
          ],
        }
      })
      return steps && { steps, oss: this.oss }
    })
    this.on(`GET /v1.1/${project}/:number/output/:step/0`, (call) => jobOf(call).steps[+call.params.step - 100][1])
    this.on(`GET /v2/${project}/:number/artifacts`, (call) =>
      page(
        call,
        (jobOf(call)?.artifacts ?? []).map(([path, body]) => ({
          path,
          node_index: 0,
          url: storage.link('file', body),
        })),
      ),
    )
  }
}
