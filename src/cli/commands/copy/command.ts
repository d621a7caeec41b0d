import type { Command } from 'commander'
import { prepareForHttp } from '../../../setup/v8-flags.js'
import { addHelp, PLACE_TOKENS_NOTE } from '../../help.js'
import { PLACES } from '../../place.js'
import { addCommitOptions, addFilterOptions, type SetExitStatus } from '../../options.js'
import type { CopyOptions } from './run.js'

export function addCopyCommand(root: Command, setExitStatus: SetExitStatus): void {
  const collect = (name: string, earlier: string[] = []): string[] => [...earlier, name]
  const copy = root.command('copy').description('merge archives into another, checking and redacting every file')
  addCommitOptions(addFilterOptions(copy))
    .usage('[options] <from...> <to>')
    .argument('<places...>', `the archives to read, and last the one to write. Each is ${PLACES}`)
    .option('--mask <variable>', "also redact this variable's value; may be repeated", collect)
    .option('--allow-public', 'copy private logs to a public branch')
    .option('--dry-run', 'count what would be copied and left behind, and write nothing')
    .action(async (places: string[], options: CopyOptions) => {
      prepareForHttp()
      const { runCopy } = await import('./run.js')
      setExitStatus(await runCopy(places, options, root.opts()))
    })
  addHelp(copy, {
    globalOptions: ['config', 'env', 'log-level'],
    notes: [PLACE_TOKENS_NOTE],
    examples: [
      ['Move a branch to a bucket', 'copy OWNER/NAME#ci-logs s3://BUCKET/ci'],
      ['Keep only the last year', 'copy OWNER/NAME#ci-logs OWNER/NAME#ci-logs-new --since 1y'],
      ['Join downloaded artifacts', 'copy *.zip logs'],
    ],
  })
}
