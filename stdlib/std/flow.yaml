package:
  name: std
  desc: The tasks and types that every flow can use without an import

  fragments: [types.yaml, tags.yaml, checks.yaml, publish.yaml, tests.yaml, agent.yaml]

  tasks:
  - export: FileSet
    desc: Gathers files into a fileset
    doc: |
      Files follow the order of the patterns; each pattern's matches are sorted, and repeats are dropped.
      A pattern that matches nothing fails the task.
    shell: builtin
    run: std.FileSet
    consumes: none
    passthrough: all
    produces: [{type: std.FileSet, filetype: "${{ type }}"}]
    with:
      base: {type: str, doc: The directory that the patterns start from. By default that of the flow file.}
      type: {type: str, doc: "The file type, such as systemVerilogSource."}
      incdirs: {type: list, doc: "Include directories, relative to the base."}
      defines: {type: list, doc: "Preprocessor definitions, as NAME or NAME=VALUE."}
      attributes: {type: list, doc: Free labels for the tasks that consume the fileset.}
      include: {type: list, doc: "File names and patterns with *, ?, [...] and **."}
      exclude: {type: list, doc: "Patterns of files to leave out. Here * also matches a /."}

  - export: CreateFile
    desc: Writes a file in the task's directory and emits a fileset of it
    shell: builtin
    run: std.CreateFile
    consumes: none
    passthrough: all
    produces: [{type: std.FileSet, filetype: "${{ type }}"}]
    with:
      type: {type: str, doc: The file type of the fileset.}
      filename: {type: str, doc: "The file's name, which may hold directories."}
      content: {type: str, doc: The text to write.}
      incdir: {type: bool, doc: Whether the task's directory is an include directory.}

  - export: SetEnv
    desc: Sets environment variables for the tasks that need it
    doc: A value with a wildcard stands for the paths that it matches below the flow file's directory, if there are any.
    shell: builtin
    run: std.SetEnv
    consumes: all
    passthrough: unused
    produces: [{type: std.Env}]
    with:
      setenv: {type: map, doc: Variables to set.}
      append_path: {type: map, doc: Directories to put at the end of a variable such as PATH.}
      prepend_path: {type: map, doc: Directories to put at its start.}

  - export: SetFileType
    desc: Emits each fileset again under another file type
    shell: builtin
    run: std.SetFileType
    consumes: [{type: std.FileSet}]
    passthrough: unused
    produces: [{type: std.FileSet, filetype: "${{ filetype }}"}]
    with:
      filetype: {type: str, doc: The new file type.}

  - export: IncDirs
    desc: Turns each fileset into one that has only its base and include directories
    shell: builtin
    run: std.IncDirs
    consumes: [{type: std.FileSet}]
    passthrough: unused
    produces: [{type: std.FileSet}]

  - export: Message
    desc: Prints a line and hands its inputs on
    shell: builtin
    run: std.Message
    consumes: all
    passthrough: all
    with:
      msg: {type: str, doc: The text to print.}

  - export: "Null"
    desc: Does nothing but hand its inputs on
    shell: builtin
    run: std.Null
    consumes: none
    passthrough: all

  - export: NotProvided
    desc: Fills a base project's slot with the statement that this project has no such task
    doc: The task is left out of the listing, and running it fails.
    shell: builtin
    run: std.NotProvided

  - export: RunTasks
    desc: Runs the tasks that its std.TaskRunSpec inputs describe
    shell: builtin
    run: std.RunTasks
    consumes: [{type: std.TaskRunSpec}]
    passthrough: all
    with:
      timeout: {type: float, doc: "Seconds for all of them together, or 0 for no limit."}
