`include "uart.svh"

// Samples each bit in its middle. `valid` or `framing_error` is high for one clock at the stop bit.
module uart_rx (
    input  logic       clk,
    input  logic       rst,
    input  logic       line,
    output logic       valid,
    output logic       framing_error,
    output logic [7:0] data
);
  int bits_left, clocks_left;
  logic was_high;

  always_ff @(posedge clk) begin
    valid         <= 0;
    framing_error <= 0;
    was_high      <= line;
    if (rst) begin
      bits_left <= 0;
    end else if (bits_left == 0) begin
      bits_left   <= was_high && !line ? 10 : 0;
      clocks_left <= `CLOCKS_PER_BIT / 2 - 1;
    end else if (clocks_left != 0) begin
      clocks_left <= clocks_left - 1;
    end else begin
      bits_left   <= bits_left - 1;
      clocks_left <= `CLOCKS_PER_BIT - 1;
      if (bits_left == 1) {valid, framing_error} <= {line, !line};
      else data <= {line, data[7:1]};
    end
  end
endmodule
