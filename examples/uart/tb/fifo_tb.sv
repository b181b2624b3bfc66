// Fills the queue past its end, and drains it.
module fifo_tb;
  `include "bench.svh"

  logic push = 0, pop = 0, full, empty;
  logic [7:0] push_data = 0, head;

  fifo dut (.*);

  initial begin
    repeat (3) @(negedge clk);
    assert (empty && !full) else $error("not empty after reset");

    push = 1;
    for (int i = 1; i <= 5; i++) begin
      push_data = 8'(i);
      @(negedge clk);
    end
    push = 0;
    assert (full) else $error("not full after five pushes");

    pop = 1;
    for (int i = 1; i <= 4; i++) begin
      assert (head == 8'(i)) else $error("got %0d in place of %0d", head, i);
      @(negedge clk);
    end
    assert (empty) else $error("the fifth push was not dropped");
    $display("fifo: passed");
    $finish;
  end
endmodule
