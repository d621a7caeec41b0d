import { resolve } from 'node:path'
import type { Destination } from '../model/destination.js'
import { cursorPath as cursorPathOf } from '../format/layout.js'
import type { Config } from '../config/config.js'
import { sameRepo } from '../config/values.js'
import { SettingsError } from '../base/errors.js'
import { openBucket } from '../setup/bucket.js'
import type { Network } from '../setup/network.js'
import type { GitHub } from '../sources/github/client.js'
import { github as githubService } from '../sources/github/service.js'
import { actionsCache } from './cache.js'
import type { Context } from './context.js'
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

/** Only the code of the one that is chosen is loaded. */
export async function destinationOf(surroundings: Surroundings): Promise<Destination> {
  const { inputs, context, config, network, log } = surroundings
  const { destination, bucket, dryRun } = inputs
  if (destination === 'directory') {
    const { openDirectory } = await import('../setup/directory.js')
    return openDirectory(resolve(context.workspace, inputs.path), config, dryRun, process.env)
  }
  if (config.datalad) log.notice('The datalad setting applies only to destination: directory, and is ignored.')
  if (bucket !== undefined) return openBucket(bucket, { env: process.env, network, dryRun, notice: log.notice })
  return destination === 'artifact' ? openArtifacts(surroundings) : openBranch(surroundings)
}

async function openArtifacts(surroundings: Surroundings): Promise<Destination> {
  const { inputs, context, network, ownGithub, repo, scratch, log } = surroundings
  const [{ artifactDestination }, { earlierArtifacts }, { findCursor }] = await Promise.all([
    import('../destinations/artifact.js'),
    import('./earlier-artifacts.js'),
    import('./artifact-cursor.js'),
  ])
  const { artifactName: name, retentionDays } = inputs
  const cursorPath = cursorPathOf(repo)
  const cache = actionsCache(context.temp, ['artifact', context.repo, name, cursorPath], log)
  const artifacts = earlierArtifacts({ github: ownGithub, context, name, scratch, patience: network.patience })
  const repositoryId = async (): Promise<string | undefined> => (await network.github.repository(repo))?.id
  const shared = { cache, context, cursorPath }
  return artifactDestination({
    ...shared,
    name,
    retentionDays,
    scratch,
    findCursor: () => findCursor({ ...shared, artifacts, repositoryId }),
  })
}

async function openBranch({ inputs, context, network, repo, scratch, log }: Surroundings): Promise<Destination> {
  const { branch, destinationToken, destinationRepository: home = context.repo } = inputs
  const token = destinationToken ?? credentialFor(githubService).token
  if (!token) throw new SettingsError('A branch needs a token. Set the github-token or destination-token input.')
  const advice =
    destinationToken || !sameRepo(home, context.repo)
      ? 'Set destination-token to a token with "contents: write" there.'
      : 'Add "contents: write" to the permissions of the job.'
  const cursorPath = cursorPathOf(repo)
  const { branchDestination } = await import('../destinations/branch/branch.js')
  return branchDestination({
    repo: home,
    branch,
    token,
    advice,
    cursorPath,
    cache: actionsCache(context.temp, ['branch', home, branch, cursorPath], log),
    serverUrl: context.serverUrl,
    scratch,
    env: process.env,
    patience: network.patience,
  })
}
