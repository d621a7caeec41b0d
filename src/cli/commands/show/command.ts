import type { Command } from 'commander'
import { addHelp, BUILD_NOTE, PLACE_TOKENS_NOTE, READING_OPTIONS } from '../../help.js'
import { addAttemptOption, addFilterOptions, type SetExitStatus } from '../../options.js'
import type { ShowOptions } from './run.js'

export function addShowCommand(root: Command, setExitStatus: SetExitStatus): void {
  const command = root
    .command('show')
    .description("print a build's logs, as the service displayed them")
    .argument('[build]', 'default: the newest that the filters select')
    .option('--job <name>', 'only this job, or those that have this in their names')
    .option('--failed', 'only the jobs that failed')
    .option('--timestamps', "keep the service's time stamps")
    .option('--raw', 'print the stored bytes, and nothing else')
    .action(async (build: string | undefined, options: ShowOptions) => {
      const { runShow } = await import('./run.js')
      setExitStatus(await runShow(build, options, root.opts()))
    })
  addFilterOptions(addAttemptOption(command))
  addHelp(command, {
    globalOptions: READING_OPTIONS,
    notes: [BUILD_NOTE, PLACE_TOKENS_NOTE],
    examples: [
      ['Read the log behind a dead link', 'show https://github.com/OWNER/NAME/actions/runs/123/job/456'],
      ['Read the failed jobs of build 412', 'show Test#412 --failed'],
      ["Save one job's log from a bucket", 'show 412 --job linux --raw --archive s3://BUCKET/ci > log.txt'],
    ],
  })
}
