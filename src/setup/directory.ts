import type { Destination } from '../model/destination.js'
import type { Environment } from '../base/command.js'
import type { Config } from '../config/config.js'
import { dataladHooks } from '../destinations/directory/datalad.js'
import { directoryDestination } from '../destinations/directory/directory.js'

export async function openDirectory(
  root: string,
  { datalad }: Config,
  dryRun: boolean,
  env: Environment,
): Promise<Destination> {
  return directoryDestination(root, { dryRun, hooks: datalad && (await dataladHooks(root, datalad.procedure, env)) })
}
