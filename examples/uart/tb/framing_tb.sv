`include "uart.svh"

// Sends the receiver a frame with no stop bit, and then a good one.
module framing_tb;
  `include "bench.svh"

  logic line = 1, valid, framing_error;
  logic [7:0] data;
  int bytes = 0, errors = 0;

  uart_rx dut (.*);

  always @(negedge clk) begin
    if (valid) bytes <= bytes + 1;
    if (framing_error) errors <= errors + 1;
  end

  task automatic send(input logic [7:0] value, input logic stop);
    logic [10:0] frame;
    frame = {1'b1, stop, value, 1'b0};
    for (int i = 0; i < 11; i++) begin
      line = frame[i];
      repeat (`CLOCKS_PER_BIT) @(negedge clk);
    end
  endtask

  initial begin
    repeat (3) @(negedge clk);
    send(8'h5a, 0);
    assert (errors == 1 && bytes == 0) else $error("a broken frame was accepted");
    send(8'hc3, 1);
    assert (errors == 1 && bytes == 1 && data == 8'hc3) else $error("no recovery after a broken frame");
    $display("framing: passed");
    $finish;
  end
endmodule
