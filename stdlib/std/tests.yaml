fragment:
  tasks:
  - export: TestRunner
    desc: Runs the tests and suites that it needs, or a selection of them
    doc: |
      A test is a task with the tag std.Test, or a cell of a matrix whose values have a name. Other needs always run.
      A selection that names no test is an error, and so is a run in which no test ran.
    shell: builtin
    run: std.TestRunner
    consumes: all
    passthrough: all
    with:
      tests: &tests
        type: list
        cli: {short: t}
        desc: "Patterns of the tests to take, such as reset, sanity. or uart.fifo_*"
      views: &views {type: list, cli: true, desc: The views to take}
      exclude: &exclude {type: list, cli: {short: x}, desc: Patterns of the tests to leave out}
      build_only:
        type: str
        cli: {name: build-only}
        desc: "Run no test, only the tasks that produce this for them, such as filetype=simDir"
      detail:
        type: str
        value: normal
        cli: true
        desc: How much to print at the end
        values:
        - {value: quiet, desc: the counts}
        - {value: normal, desc: also each test that did not pass}
        - {value: full, desc: also each test that passed}
      test_key: &test_key {type: str, value: name, doc: The field of a matrix value that names a test.}
      view_axis: &view_axis {type: str, value: view, doc: The matrix key whose values are views.}

  - export: TestSuite
    desc: Gives a name to the tests and suites that it needs
    consumes: none
    passthrough: all

  - export: TestInfo
    desc: Lists the tests of a std.TestRunner, and runs none
    shell: builtin
    run: std.TestInfo
    consumes: none
    passthrough: none
    with:
      target: {type: str, value: tests, doc: The runner. A short name is looked for in this task's package first.}
      tests: *tests
      views: *views
      exclude: *exclude
      format: {type: str, value: text, cli: true, values: [text, json, yaml, list], desc: The form of the list}
      instances: {type: bool, cli: true, desc: "List each test on each view, with the arguments that run it alone"}
      requires: {type: str, cli: true, desc: "Also list the tasks that produce this for each, such as filetype=simDir"}
      as_json: {type: bool, cli: {name: json}, desc: The same as --format json}
      test_key: *test_key
      view_axis: *view_axis
      inventory: {type: str, doc: "The list as JSON, which dvflow fills in."}

  - export: EvalRunner
    uses: std.TestRunner
    desc: Not supported; declared so that the rest of a flow can run
    with:
      epochs: {type: int, value: 1, cli: true}
      epochs_reducer: {type: str, value: mean, cli: {name: epochs-reducer}}
      log_dir: {type: str, value: logs}
      log_format: {type: str, value: json}
      eval_set_id: {type: str}

  - export: EvalInfo
    uses: std.TestInfo
    desc: std.TestInfo for the task named evals
    with:
      target: evals

  types:
  - name: Test
    uses: std.Tag
    doc: Marks a task as a test.
    with:
      name: {type: str, doc: Its name in test paths. By default the task's.}
      desc: {type: str}
      case: {type: str, doc: Another spelling of name.}
      view: {type: str, doc: The view that it runs on.}
      group: {type: str}

  - name: TestSuite
    uses: std.Tag
    doc: Marks a task as a suite of its needs, or names a matrix of tests.
    with:
      name: {type: str, doc: Its name in test paths. By default the task's.}
      desc: {type: str}

  - name: Eval
    uses: std.Test
    doc: Marks a test as a case of a benchmark.
    with:
      benchmark: {type: str}
      sample_id: {type: str}

  - name: EvalSample
    doc: One graded trial of a case. It counts as a verdict.
    with:
      id: {type: str}
      epoch: {type: int, value: 1}
      passed: {type: bool}
      status: {type: str}
      input: {type: str}
      target: {type: str}
      output: {type: str}
      scores: {type: map}
      error: {type: str}
      events: {type: str}
      model_usage: {type: map}
      started_at: {type: str}
      completed_at: {type: str}
