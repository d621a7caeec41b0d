import type { Command } from 'commander'
import { addHelp, BUILD_NOTE, PLACE_TOKENS_NOTE } from '../../help.js'
import { addAttemptOption, addFilterOptions, toOptionParser, type SetExitStatus } from '../../options.js'
import type { WebOptions } from './run.js'

const HIGHEST_PORT = 65535

export function addWebCommand(root: Command, setExitStatus: SetExitStatus): void {
  const command = root
    .command('web')
    .description('open the archive in your browser, until you press Ctrl-C')
    .argument('[build]', 'open this build. With only filters, the newest that they select. Default: the overview.')
    .option('--port <number>', 'listen on this port of 127.0.0.1 (default: any free one)', toOptionParser(parsePort))
    .option('--no-open', 'only print the address')
    .action(async (build: string | undefined, options: WebOptions) => {
      const { runWeb } = await import('./run.js')
      setExitStatus(await runWeb(build, options, root.opts()))
    })
  addFilterOptions(addAttemptOption(command))
  addHelp(command, {
    globalOptions: ['archive', 'env', 'log-level'],
    notes: [BUILD_NOTE, PLACE_TOKENS_NOTE],
    examples: [
      ['Browse the archive in a bucket', 'web --archive s3://BUCKET/ci'],
      ['Open the log behind a dead link, at its error', 'web https://github.com/OWNER/NAME/actions/runs/123'],
    ],
  })
}

function parsePort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= HIGHEST_PORT) return Number(text)
  throw new SyntaxError(`It must be a whole number up to ${HIGHEST_PORT}.`)
}
