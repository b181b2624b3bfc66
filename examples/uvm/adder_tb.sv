`include "uvm_macros.svh"

module adder_tb;
  import uvm_pkg::*;

  logic clk = 0;
  logic [7:0] a, b;
  logic [8:0] sum;

  always #5 clk = !clk;

  // +broken drops the carry, to show what a failing test looks like.
  always @(posedge clk) sum <= $test$plusargs("broken") ? {1'b0, a + b} : a + b;

  class small_test extends uvm_test;
    `uvm_component_utils(small_test)

    int largest = 15;

    function new(string name, uvm_component parent);
      super.new(name, parent);
    endfunction

    task run_phase(uvm_phase phase);
      phase.raise_objection(this);
      for (int n = largest - 3; n <= largest; n++) begin
        a = 8'(n);
        b = 8'(largest);
        #10;
        if (int'(sum) != n + largest) `uvm_error("SUM", $sformatf("%0d + %0d gave %0d", a, b, sum))
      end
      phase.drop_objection(this);
    endtask
  endclass

  class carry_test extends small_test;
    `uvm_component_utils(carry_test)

    function new(string name, uvm_component parent);
      super.new(name, parent);
      largest = 255;
    endfunction
  endclass

  initial run_test();
endmodule
