// The clock, the reset and the watchdog of every testbench. Benches drive and look on the falling edge.
logic clk = 0;
logic rst = 1;

always #5 clk = !clk;

initial begin
  repeat (2) @(negedge clk);
  rst = 0;
  repeat (20000) @(negedge clk);
  $fatal(1, "the test did not finish");
end
