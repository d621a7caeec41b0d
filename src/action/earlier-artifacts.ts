import { withZip } from '../download/zip.js'
import type { CursorCopy } from '../destinations/cursor-cache.js'
import { ifGone } from '../http/errors.js'
import { withRetries, type Patience } from '../http/retry.js'
import { readAll } from '../http/transport.js'
import { artifactPageSchema, artifactsOfRun, openArtifact, type Artifact } from '../sources/github/artifacts.js'
import type { GitHub } from '../sources/github/client.js'
import { runSchema, workflowFileOf } from '../sources/github/run-list.js'

const RUNS_SEARCHED = 20
const LARGEST_CURSOR = 64e6

export interface ArtifactSearch {
  github: GitHub
  /** The repository and workflow file that upload. */
  repo: string
  workflow: string | undefined
  name: string
  cursorPath: string
  scratch: string
  patience: Patience
}

/** Finds the cursor in the newest artifact that this workflow uploaded after the cached one. */
export async function newestCursor(
  search: ArtifactSearch,
  cached: CursorCopy | undefined,
): Promise<CursorCopy | undefined> {
  const { github, repo, name } = search
  const newerThanCache = ({ id }: Artifact): boolean => Number(id) > Number(cached?.version ?? 0)
  const { artifacts } = await github.json(
    github.route(repo, '/actions/artifacts', { name, per_page: 100 }),
    artifactPageSchema,
  )
  // Anyone can upload an artifact of this name from a fork, and a forged cursor would hide builds.
  const own = artifacts.filter(
    ({ workflow_run: run }) => run?.repository_id && run.head_repository_id === run.repository_id,
  )
  let searched = 0
  for (const first of own.sort((a, b) => Number(b.id) - Number(a.id))) {
    const run = first.workflow_run?.id ?? ''
    if (searched === RUNS_SEARCHED) break
    if (!(await isOwnWorkflow(search, run))) continue
    searched++
    // A run's later batches, steps and jobs have a number behind the name.
    const ofRun = (await artifactsOfRun(github, repo, run)).filter(
      (each) => each.name.replace(/-\d+$/, '') === name || each.name === name,
    )
    for (const artifact of ofRun.filter(newerThanCache).reverse()) {
      const text = await cursorIn(search, artifact)
      if (text !== undefined) return { version: artifact.id, text }
    }
    if (!newerThanCache(first)) break
  }
  return undefined
}

async function isOwnWorkflow({ github, repo, workflow }: ArtifactSearch, id: string): Promise<boolean> {
  const run = await github.json(github.route(repo, '/actions/runs/{id}', { id }), runSchema).catch(ifGone)
  return run !== undefined && workflowFileOf(run.path ?? '') === workflow
}

function cursorIn(
  { github, repo, cursorPath, scratch, patience }: ArtifactSearch,
  artifact: Artifact,
): Promise<string | undefined> {
  return withRetries(patience, async () => {
    const { body, zip } = await openArtifact(github, repo, artifact)
    if (!zip) return undefined
    return withZip(body, scratch, async (entries) => {
      const entry = entries.find(({ name }) => name === cursorPath)
      return entry && String(await readAll(entry.open(), LARGEST_CURSOR))
    })
  }).catch(ifGone)
}
