name: dvflow
description: Runs a DV Flow project. Only what a change affects runs, and each error shows on its line.
branding:
  icon: cpu
  color: purple

inputs:
  tasks:
    description: Task names, separated by spaces, commas or lines. By default, the root tasks.
  args:
    description: More arguments of `dvflow run`, split as a shell would split them. No shell runs them.
  working-directory:
    description: Where the flow file is sought and `rundir` is made.
    default: "."
  report:
    description: The report's folder, relative to the working directory.
    default: dvflow-report
  ui:
    description: Accepted for workflows written for dv-flow/run-dvflow. A job log is always plain.
    default: log
  install-direnv:
    description: Give tasks the environment of the project's `.envrc`, where there is one.
    default: "true"
  job-summary:
    description: Write the job summary.
    default: "true"
  upload-artifact:
    description: Upload the report and the logs as an artifact.
    default: "true"
  artifact-name:
    description: The artifact's name. One that is already taken in this run gets a suffix.
    default: dvflow-report
  fail-on-error:
    description: Fail the step when the flow fails.
    default: "true"
  defines:
    description: Parameter values, one `NAME=VALUE` on each line.
  config:
    description: The configuration of the root package to use.
  jobs:
    description: How many tasks run at once. By default, one for each core.
  keep-going:
    description: After a failure, still run the tasks that do not depend on it.
    default: "true"
  cache:
    description: "`true`, `auto` (also cache scripts, by tracing them), `read-only` or `false`."
    default: "true"
  cache-prefix:
    description: Joins every cache key, so changing it starts afresh.
  download:
    description: "`needed`, or `all` to put every restored intermediate on disk."
    default: needed
  artifact-paths:
    description: Globs below `rundir`, one on each line, of more files to upload, such as waves and coverage.
  retention-days:
    description: How long artifacts are kept. By default, as the repository says.
  mode:
    description: "`run`, or `plan` and `merge` for the first and last job of a regression over several jobs."
    default: run
  shards:
    description: With `mode` set to `plan`, the most jobs to spread the tests over.
  shard:
    description: "`I/N` for a fixed share of the tests, or a word from the `matrix` of a plan."
  workflow:
    description: An hpcflow template to run in place of a flow, relative to the working directory.
  vars:
    description: Values for the variables of the template, one `NAME=VALUE` on each line.
  runner:
    description: Where tasks run. `local`, or `slurm` or `lsf` from a self-hosted runner.
    default: local
  runner-opt:
    description: Options of that runner, one `NAME=VALUE` on each line.

outputs:
  status:
    description: The exit status that `dvflow run` would give.
  report-dir:
    description: The report's folder, as an absolute path.
  rundir:
    description: The run directory, as an absolute path.
  executed:
    description: How many scripts, compiles and simulations ran.
  restored:
    description: How many of them came from a cache instead.
  failed:
    description: How many of them failed.
  cache-hit:
    description: "`true` when something was restored and nothing was executed."
  artifact-url:
    description: Where to download the artifact. Empty when none was uploaded.
  matrix:
    description: From a plan, the value for `strategy.matrix`, as JSON.
  has-work:
    description: From a plan, `false` when no test is left to run.

runs:
  using: node24
  main: bin/action.js
  post: bin/post.js
