fragment:
  tasks:
  - export: PubSet
    desc: Attaches to each fileset the place where std.Publish is to put its files
    shell: builtin
    run: std.PubSet
    consumes: [{type: std.FileSet}]
    produces: [{type: std.PubSet}]
    with:
      dest: &dest {type: str, doc: A directory below the run's output directory.}
      strip: &strip
        type: int
        doc: How many leading directories to drop from each name. Below 0, how many of the base's last ones to add.
      flatten: &flatten {type: bool, doc: Whether to drop all directories from each name.}

  - export: Publish
    desc: Copies filesets to this run's directory below rundir/out
    shell: builtin
    run: std.Publish
    consumes: [{type: std.FileSet}, {type: std.PubSet}]
    passthrough: all
    with:
      dest: *dest
      strip: *strip
      flatten: *flatten
      on_conflict:
        type: str
        value: error
        values: [error, warn, replace, skip]
        doc: What to do when different files would get one name.
      include: {type: list, doc: Patterns of the files to copy. By default all.}

  types:
  - name: PubSet
    uses: std.FileSet
    doc: A fileset with its own place for std.Publish.
    with:
      dest: *dest
      strip: *strip
      flatten: *flatten
