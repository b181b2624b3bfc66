package:
  name: hello
  imports: [cc]
  tasks:
  - name: sources
    uses: std.FileSet
    with: {type: cSource, include: "*.c"}
  - name: build
    uses: cc.Exe
    needs: [sources]
    with: {libname: hello}
  - name: greet
    needs: [build]
    run: |
      ${{ inputs[0].basedir }}/${{ inputs[0].files[0] }} >greeting.txt
