import type { Command } from 'commander'
import { parseTime } from '../../../config/times.js'
import { parseRepo } from '../../../config/values.js'
import { prepareForHttp } from '../../../setup/v8-flags.js'
import type { GlobalOptions } from '../../config-file.js'
import { addHelp, hintAtOption, PLACE_TOKENS_NOTE, SERVICE_TOKENS_NOTE, type CommandHelp } from '../../help.js'
import { addCommitOptions, toOptionParser, TIME_FORMATS, type SetExitStatus } from '../../options.js'
import type { FetchOptions } from './run.js'

const SHARED_HELP: Omit<CommandHelp, 'examples'> = {
  globalOptions: ['archive', 'config', 'env', 'log-level'],
  notes: [SERVICE_TOKENS_NOTE, PLACE_TOKENS_NOTE],
}

/** Adds `fetch`, and `fetch-commit`, which is the same for one commit's builds. */
export function addFetchCommands(root: Command, setExitStatus: SetExitStatus): void {
  async function fetch(options: FetchOptions): Promise<void> {
    prepareForHttp()
    const { runFetch } = await import('./run.js')
    setExitStatus(await runFetch({ ...root.opts<GlobalOptions>(), ...options }))
  }

  const fetchNew = addSharedOptions(
    root.command('fetch').description('store the builds that are new since the last run'),
  )
    .option('-S, --state <file>', 'also keep this state file of the tool tinuous current')
    .option(
      '--since <when>',
      `start here, and ask again for logs that are missing: ${TIME_FORMATS}`,
      toOptionParser(parseTime),
    )
    .option('--until <when>', 'store no build that began after this', toOptionParser(parseTime))
    .action(fetch)
  addHelp(fetchNew, {
    ...SHARED_HELP,
    examples: [
      ['Store the last 90 days in the current folder, or what is new since then', 'fetch --repo OWNER/NAME'],
      ['Go further back, into a bucket', 'fetch --repo OWNER/NAME --since 2026-01 --archive s3://BUCKET/ci'],
    ],
  })

  const fetchCommit = addSharedOptions(
    root.command('fetch-commit').description("store one commit's builds, whenever they ran"),
  )
    .argument('<committish>', 'a commit id, branch or tag')
    .action((commit: string, options: FetchOptions) => fetch({ ...options, commit }))
  addHelp(fetchCommit, {
    ...SHARED_HELP,
    examples: [["Store a tag's builds", 'fetch-commit v1.2.0 --repo OWNER/NAME']],
  })
}

function addSharedOptions(command: Command): Command {
  return addCommitOptions(hintAtOption(command, '--repo'))
    .option(
      '--repo <owner/name>',
      "whose builds to archive (default: the config's repo, or the git remote's)",
      toOptionParser(parseRepo),
    )
    .option('--sanitize-secrets', 'redact secrets (the default)')
    .option('--no-sanitize-secrets', 'store logs as they are')
    .option('--allow-public', 'store private builds on a public branch')
    .option('--dry-run', 'list what would be stored and where')
}
