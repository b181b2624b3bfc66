// Sends bytes made from +seed=N through the queue, the transmitter and the receiver.
module loopback_tb;
  `include "bench.svh"

  localparam int COUNT = 20;

  logic push = 0, full, empty, ready, line, valid, framing_error;
  logic [7:0] push_data = 0, head, data;
  int seed, received = 0;

  fifo queue (.pop(ready), .*);
  uart_tx tx (.valid(!empty), .data(head), .*);
  uart_rx rx (.*);

  function automatic logic [7:0] byte_number(input int n);
    return 8'((seed * 7919 + n * n * 31 + n) >> 1);
  endfunction

  initial begin
    if (!$value$plusargs("seed=%d", seed)) seed = 1;
    repeat (3) @(negedge clk);
    for (int n = 0; n < COUNT; n++) begin
      while (full) @(negedge clk);
      push = 1;
      push_data = byte_number(n);
      @(negedge clk);
      push = 0;
    end
  end

  always @(negedge clk) begin
    if (!rst && framing_error) $error("framing error");
    if (!rst && valid) begin
      assert (data == byte_number(received)) else $error("byte %0d is %h, not %h", received, data, byte_number(received));
      received <= received + 1;
    end
    if (received == COUNT) begin
      $display("loopback: passed with seed %0d", seed);
      $finish;
    end
  end
endmodule
