import type { AssetKind } from '../model/build.js'
import type { Source } from '../model/source.js'
import type { Api, ApiSettings } from '../http/api.js'
import type { Headers } from '../http/transport.js'
import type { GitHub } from './github/client.js'

/** All that the product knows of one CI service. The config, the inputs and the schema are derived from it. */
export interface Service {
  /** The key under `ci`, the `{ci}` placeholder, and the start of the `NAME-token` input. */
  name: string
  title: string
  address: { variable: string; default: string }
  tokenVariables: string[]
  tokenRequired?: boolean
  /** What the token must be allowed, for the message when it is refused. */
  permissions?: string
  connection(token: string): Pick<ApiSettings, 'trusts' | 'quota'> & { headers?: Headers; credentials: Headers }
  /** Its own config keys. */
  options?: Record<string, { description: string; required?: boolean }>
  /** What the `workflows` key matches, where the service has one. */
  workflowsBy?: string
  /** The kinds of asset that it has, each with the placeholders that it adds to the common ones. */
  placeholders: Partial<Record<AssetKind, string[]>>
  /** For logs, below `{year}/{month}/{day}/{ci}/`. */
  defaultPath: string
  sources(context: SourceContext): Source[]
}

export interface SourceContext {
  api: Api
  /** The repository is on GitHub whichever service builds it. */
  github: GitHub
  repo: string
  options: Partial<Record<string, string>>
  /** Those that the config gives a path. */
  kinds: AssetKind[]
  /** A full commit id, when only its builds are wanted. */
  commit?: string
  /** Whether the jobs of an attempt that succeeded are worth a request too. */
  allJobs: boolean
  now: () => number
  wantsWorkflow: (name: string) => boolean
  /** The file of the workflow that runs the archiver, when its runs are to be passed over. */
  ownWorkflow?: string
}
