import { Command, CommanderError } from 'commander'
import { parseTime } from '../config/times.js'
import { parseRepo } from '../config/values.js'
import { messageOf, SettingsError } from '../base/errors.js'
import { SERVICES } from '../sources/services.js'
import { version } from '../base/version.js'
import { USUAL_FILES, type GlobalOptions } from './config-file.js'
import type { FetchOptions } from './fetch.js'
import { checked, WHEN, withFilters, type Finish } from './options.js'
import { PLACES } from './place.js'
import { list, search, verify } from './queries.js'
import { sanitize } from './sanitize.js'
import { parseLevel, terminal } from './terminal.js'

const WRONG_CALL = 2

/** Gives the exit status. */
export async function main(argv: string[]): Promise<number> {
  let status = 0
  try {
    await program((result) => (status = result)).parseAsync(argv)
    return status
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : WRONG_CALL
    for (const line of error instanceof SettingsError ? error.message.split('\n') : [messageOf(error)])
      terminal().error(line)
    return error instanceof SettingsError ? WRONG_CALL : 1
  }
}

function program(finish: Finish): Command {
  const root = new Command('ci-archiver')
    .description('Keeps CI build logs for good.')
    .version(`ci-archiver ${version()}`, '-V, --version', 'show the version')
    .option('--archive <place>', PLACES)
    .option('-c, --config <file>', `the config (default: the first of ${USUAL_FILES.join(', ')})`)
    .option('-E, --env <file>', 'read variables from this file (default: tokens from the nearest .env)')
    .option(
      '-l, --log-level <level>',
      'DEBUG, INFO, WARNING, ERROR, CRITICAL, or 10 to 50 (default: INFO)',
      checked(parseLevel),
    )
    .addHelpText('after', `\nTokens: ${SERVICES.flatMap(({ tokenVariables }) => tokenVariables).join(', ')}.`)
    .addHelpText(
      'after',
      '\nExamples:\n  ci-archiver fetch --repo OWNER/NAME\n  ci-archiver search "ECONN\\w+" --status failed',
    )
    .configureHelp({ showGlobalOptions: true })
    .showHelpAfterError('Run ci-archiver --help for usage.')
    .exitOverride()
  const fetch = async (options: FetchOptions): Promise<void> => {
    // The network's clients take a while to load, and the other commands need none.
    const command = await import('./fetch.js')
    finish(await command.fetch({ ...root.opts<GlobalOptions>(), ...options }))
  }

  withFetchOptions(root.command('fetch').description('store the builds that are new since the last run'))
    .option('-S, --state <file>', "also keep the cursor in this file, in tinuous's format")
    .option('--since <when>', `start here, whatever the config and the cursor say: ${WHEN}`, checked(parseTime))
    .action(fetch)
  withFetchOptions(root.command('fetch-commit').description("store one commit's builds, and leave the cursor alone"))
    .argument('<committish>', 'a commit id, branch or tag')
    .action((commit: string, options: FetchOptions) => fetch({ ...options, commit }))
  root
    .command('sanitize')
    .description('redact secrets from files, in place')
    .argument('[path...]')
    .action(async (paths: string[]) => void finish(await sanitize(paths, root.opts())))
  withFilters(root.command('list').description('show the archived builds, oldest first'))
    .option('--flaky', 'only what failed and then passed on one commit')
    .option('--json', 'one index record a line')
    .action(async (options: Parameters<typeof list>[0]) => void finish(await list(options, root.opts())))
  withFilters(root.command('search').description('show matching log lines, oldest first; exit 1 if there are none'))
    .argument('<regex>', 'a Python regular expression; start it with (?i) to ignore case')
    .option('--json', 'one object a line')
    .action(async (regex: string, options: Parameters<typeof search>[1]) => {
      finish(await search(regex, options, root.opts()))
    })
  root
    .command('verify')
    .description('check every indexed file against its size and hash')
    .action(async () => void finish(await verify(root.opts())))
  return root
}

function withFetchOptions(command: Command): Command {
  return command
    .option(
      '--repo <owner/name>',
      "whose builds to archive (default: the config's repo, or the git remote's)",
      checked(parseRepo),
    )
    .option('--sanitize-secrets', 'redact secrets (the default)')
    .option('--no-sanitize-secrets', 'store logs as they are')
    .option('--dry-run', 'list what would be stored and where')
}
