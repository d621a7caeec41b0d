import * as z from 'zod'
import type { Download } from '../../model/build.js'
import { HttpError } from '../../http/errors.js'
import { id, maybeText, maybeTime, optional } from '../replies.js'
import type { GitHub } from './client.js'

const artifactSchema = z.object({
  id,
  name: z.string().min(1).catch('artifact'),
  expired: optional(z.boolean()),
  digest: maybeText,
  created_at: maybeTime,
  workflow_run: optional(z.object({ id, repository_id: maybeText, head_repository_id: maybeText })),
})
export type Artifact = z.infer<typeof artifactSchema>
export const artifactPageSchema = z.object({ artifacts: z.array(artifactSchema) })

/** Oldest first. */
export async function artifactsOfRun(github: GitHub, repo: string, run: string): Promise<Artifact[]> {
  const found = new Map<string, Artifact>()
  for await (const page of github.pages(
    github.route(repo, '/actions/runs/{run}/artifacts', { run }),
    artifactPageSchema,
  )) {
    for (const artifact of page.artifacts) found.set(artifact.id, artifact)
  }
  return [...found.values()].sort((a, b) => Number(a.id) - Number(b.id))
}

export async function openArtifact(github: GitHub, repo: string, artifact: Artifact): Promise<Download> {
  if (artifact.expired) throw new HttpError('it has expired', 410)
  const { body, header, url } = await github.open(
    github.route(repo, '/actions/artifacts/{id}/zip', { id: artifact.id }),
  )
  // The route says zip also for an artifact that was uploaded as one raw file.
  const zip =
    /^application\/(?:x-)?zip(?:-compressed)?\b/i.test(header('content-type') ?? '') || /\.zip$/i.test(url.pathname)
  return { body, zip, sha256: /^sha256:([\da-f]{64})$/.exec(artifact.digest ?? '')?.[1] }
}
