name: ci-archiver
description: Keep CI build logs for good, with secrets redacted, on a branch, in a bucket or as artifacts.
branding:
  icon: archive
  color: blue

inputs:
  config:
    description: The config itself, as YAML. Set this or `config-file`, and not both.
  config-file:
    description: >-
      The path of a config file in your repository. It needs no checkout. Default: `.github/ci-archiver.yml` or else
      `tinuous.yaml`, if one exists.
  repository:
    description: "The repository whose builds to archive, as `OWNER/NAME`. Default: the config's `repo`, else this repository."
  github-token:
    description: The token that reads the builds. It needs to read actions, contents and pull requests.
    default: ${{ github.token }}
  travis-token:
    description: 'The token for a private project on Travis CI. Default: the variable `TRAVIS_TOKEN`.'
  appveyor-token:
    description: 'The token for a private project on AppVeyor. Default: the variable `APPVEYOR_TOKEN`.'
  circleci-token:
    description: 'A personal token for CircleCI. Default: the variable `CIRCLECI_CLI_TOKEN`.'
  gitlab-token:
    description: 'The token for GitLab, which even a public project needs. Default: the variable `GITLAB_TOKEN`.'
  destination:
    description: 'Where to store the logs: `branch`, `artifact`, `directory`, `s3://BUCKET/PREFIX` or `az://CONTAINER/PREFIX`.'
    default: branch
  branch:
    description: The branch to commit to. If it does not exist, it is created, with a history of its own.
    default: ci-logs
  destination-repository:
    description: 'The repository that holds the branch, as `OWNER/NAME`. Default: this repository.'
  destination-token:
    description: 'The token that pushes the branch. Default: `github-token`.'
  commit-message:
    description: >-
      The message of each commit to the branch. `{summary}` stands for what the commit holds. Default:
      `[skip ci] {summary}`.
  commit-author:
    description: 'The author and committer of those commits, as `NAME <ADDRESS>`. Default: `github-actions[bot]`.'
  allow-public:
    description: Whether a private project's logs may be stored on a public branch or artifact.
    default: 'false'
  artifact-name:
    description: With `destination` set to `artifact`, its name. Further ones in the same run get `-2`, `-3` and so on.
    default: ci-logs
  retention-days:
    description: "For how many days GitHub keeps that artifact. Default: the repository's setting."
  path:
    description: With `destination` set to `directory`, the folder to write to.
    default: ci-logs
  since:
    description: >-
      Archive the builds that began after this time, such as `2026-09-14` or `3 days ago`, and retry the logs that are missing
      among them. It replaces the config's `since`. What is stored is not fetched again.
  until:
    description: Leave out builds that began later than this.
  commit:
    description: Archive only this commit's builds, from every service. It does not change where later runs carry on.
  sanitize:
    description: Whether secrets are redacted.
    default: 'true'
  mask:
    description: Further secrets to redact, one a line. Values under 8 characters are ignored with a warning.
  max-minutes:
    description: After this many minutes, start no more downloads and store what is done. The next run carries on.
    default: '50'
  dry-run:
    description: List what would be stored and where. Download and store nothing.
    default: 'false'
  default-token:
    description: Leave this unset. It is the job's own token, for this repository's config and artifacts, and for when `github-token` is empty.
    default: ${{ github.token }}

outputs:
  builds:
    description: How many builds this run stored. Each attempt and each release counts as one.
  files:
    description: How many files this run stored.
  bytes:
    description: Their total size.
  redactions:
    description: How many secrets this run redacted.
  pending:
    description: How many finished builds are left for the next run.
  complete:
    description: '`true` if the archive has caught up: `pending` is 0, and every service was listed to the end.'
  commit:
    description: The id of the branch's newest commit after the run.
  artifact-id:
    description: The id of the last artifact that this run uploaded.

runs:
  using: node24
  main: dist/action.js
