# dvflow run tests
package:
  name: gray

  tasks:
    - name: sources
      uses: std.FileSet
      with: {type: vhdlSource, include: "*.vhd"}

    - name: image
      uses: hdlsim.ghdl.SimImage
      needs: [sources]
      with: {top: [gray_counter_tb]}

    - root: tests
      desc: Checks the counter at three widths
      needs: [image]
      strategy:
        matrix:
          width: [2, 4, 8]
      body:
        - name: run
          uses: hdlsim.ghdl.SimRun
          with:
            args: ["-gwidth=${{ matrix.width }}"]
