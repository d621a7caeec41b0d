import * as z from 'zod'
import { parseJson } from '../base/json.js'
import { once } from '../base/once.js'
import { withZip } from '../download/zip.js'
import { STATE_FOLDER } from '../format/layout.js'
import { ifGone } from '../http/errors.js'
import { withRetries, type Patience } from '../http/retry.js'
import { readAll } from '../http/body.js'
import { artifactPageSchema, artifactsOfRun, openArtifact, type Artifact } from '../sources/github/artifacts.js'
import type { GitHub } from '../sources/github/client.js'
import { workflowFileOf } from '../sources/github/names.js'
import { id, maybeText } from '../sources/replies.js'
import type { Context } from './context.js'

const RUNS_SEARCHED = 20
const LARGEST_CURSOR = 64e6

const runSchema = z.object({ path: maybeText, run_attempt: z.number().catch(1) })
const ownerSchema = z.object({ repository_id: z.string() })

export interface ArtifactSettings {
  github: GitHub
  context: Pick<Context, 'repo' | 'workflow'>
  name: string
  scratch: string
  patience: Patience
}

export interface StoredCursor {
  path: string
  text: string
  repositoryId?: string
}

/** What this workflow has uploaded under one name. */
export interface EarlierArtifacts {
  /** The runs that have any, newest first. Some may be another workflow's. */
  runs(): Promise<{ run: number; first: number }[]>
  /** Those of the given runs, newest first, from as many of this workflow's as are worth the requests. */
  of(runs: number[]): AsyncGenerator<{ run: number; artifact: Artifact }>
  /** Its run, or undefined if it has expired or was removed. */
  runOf(artifact: string): Promise<number | undefined>
  /** The latest attempt of a run that is still on record. */
  attemptOf(run: number): Promise<number | undefined>
  cursorsIn(artifact: Artifact): Promise<StoredCursor[]>
}

export function earlierArtifacts({ github, context, name, scratch, patience }: ArtifactSettings): EarlierArtifacts {
  const { repo, workflow } = context
  const describe = once((run: number) =>
    github.json(github.route(repo, '/actions/runs/{run_id}', { run_id: run }), runSchema).catch(ifGone),
  )
  const runs = once(async () => {
    const route = github.route(repo, '/actions/artifacts', { name, per_page: 100 })
    const { artifacts } = await github.json(route, artifactPageSchema)
    // Anyone can upload an artifact of this name from a fork, and a forged cursor would hide builds.
    return artifacts
      .filter(({ workflow_run: run }) => run?.repository_id && run.head_repository_id === run.repository_id)
      .map((artifact) => ({ run: Number(artifact.workflow_run?.id), first: Number(artifact.id) }))
      .sort((a, b) => b.first - a.first)
  })

  return {
    runs,
    async *of(wanted) {
      let searched = 0
      for (const run of new Set(wanted)) {
        if (workflowFileOf((await describe(run))?.path ?? '') !== workflow) continue
        // A run's later batches, steps and jobs have a number behind the name.
        for (const artifact of (await artifactsOfRun(github, repo, String(run))).reverse())
          if (artifact.name === name || artifact.name.replace(/-\d+$/, '') === name) yield { run, artifact }
        if (++searched === RUNS_SEARCHED) return
      }
    },
    async runOf(artifact) {
      const listed = (await runs()).find(({ first }) => first === Number(artifact))
      if (listed) return listed.run
      const route = github.route(repo, '/actions/artifacts/{artifact_id}', { artifact_id: Number(artifact) })
      const found = await github.json(route, z.object({ workflow_run: z.object({ id }) })).catch(ifGone)
      return found && Number(found.workflow_run.id)
    },
    attemptOf: async (run) => (await describe(run))?.run_attempt,
    cursorsIn: (artifact) =>
      withRetries(patience, async () => {
        const { body, zip } = await openArtifact(github, repo, artifact)
        if (!zip) return []
        return withZip(body, scratch, async (entries) => {
          const cursors: StoredCursor[] = []
          for (const entry of entries.filter((each) => each.name.startsWith(`${STATE_FOLDER}/`))) {
            const text = String(await readAll(entry.open(), LARGEST_CURSOR))
            const repositoryId = ownerSchema.safeParse(parseJson(text)).data?.repository_id
            cursors.push({ path: entry.name, text, repositoryId })
          }
          return cursors
        })
      }).catch((error: unknown) => {
        ifGone(error)
        return []
      }),
  }
}
