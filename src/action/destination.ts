import { resolve } from 'node:path'
import * as z from 'zod'
import type { Destination } from '../model/destination.js'
import { cursorPath as cursorPathOf } from '../format/layout.js'
import type { Config } from '../config/config.js'
import { sameRepo } from '../config/values.js'
import { artifactDestination } from '../destinations/artifact.js'
import { branchDestination } from '../destinations/branch/branch.js'
import { SettingsError } from '../base/errors.js'
import { ifGone } from '../http/errors.js'
import { openBucket } from '../setup/bucket.js'
import { openDirectory } from '../setup/directory.js'
import type { Network } from '../setup/network.js'
import type { GitHub } from '../sources/github/client.js'
import { github as githubService } from '../sources/github/service.js'
import { id } from '../sources/replies.js'
import { findCursor } from './artifact-cursor.js'
import { actionsCache } from './cache.js'
import type { Context } from './context.js'
import { earlierArtifacts } from './earlier-artifacts.js'
import { credentialFor, type Inputs } from './inputs.js'
import type { StepLog } from './step-log.js'

export interface Surroundings {
  inputs: Inputs
  context: Context
  config: Config
  network: Network
  /** Reads the workflow's own repository, with the job's own token. `github-token` may be blind to it. */
  ownGithub: GitHub
  /** Whose builds are archived. */
  repo: string
  scratch: string
  log: StepLog
}

export async function destinationOf({
  inputs,
  context,
  config,
  network,
  ownGithub,
  repo,
  scratch,
  log,
}: Surroundings): Promise<Destination> {
  const { destination, branch, artifactName: name } = inputs
  if (destination === 'directory')
    return openDirectory(resolve(context.workspace, inputs.path), config, inputs.dryRun, process.env)
  if (config.datalad) log.notice('The datalad setting applies only to destination: directory, and is ignored.')
  if (inputs.bucket !== undefined)
    return openBucket(inputs.bucket, { env: process.env, network, dryRun: inputs.dryRun, notice: log.notice })

  const home = inputs.destinationRepository ?? context.repo
  const cursorPath = cursorPathOf(repo)
  const cache = actionsCache(
    context.temp,
    [destination, home, destination === 'branch' ? branch : name, cursorPath],
    log,
  )
  const shared = { cursorPath, scratch, patience: network.patience }
  if (destination === 'artifact') {
    const artifacts = earlierArtifacts({ ...shared, name, github: ownGithub, context })
    const repositoryId = async (): Promise<string | undefined> =>
      (await network.github.json(network.github.route(repo, ''), z.object({ id })).catch(ifGone))?.id
    const { retentionDays } = inputs
    return artifactDestination({
      ...shared,
      cache,
      name,
      retentionDays,
      context,
      findCursor: () => findCursor({ artifacts, cache, context, cursorPath, repositoryId }),
    })
  }

  const token = inputs.destinationToken ?? credentialFor(githubService).token
  if (!token) throw new SettingsError('A branch needs a token. Set the github-token or destination-token input.')
  const advice =
    inputs.destinationToken || !sameRepo(home, context.repo)
      ? 'Set destination-token to a token with "contents: write" there.'
      : 'Add "contents: write" to the permissions of the job.'
  return branchDestination({
    ...shared,
    cache,
    repo: home,
    branch,
    token,
    advice,
    serverUrl: context.serverUrl,
    env: process.env,
  })
}
