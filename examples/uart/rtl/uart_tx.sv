`include "uart.svh"

// Sends a start bit, eight data bits with the lowest first, and a stop bit.
module uart_tx (
    input  logic       clk,
    input  logic       rst,
    input  logic       valid,
    input  logic [7:0] data,
    output logic       ready,
    output logic       line
);
  logic [9:0] frame;
  int bits_left, clocks_left;

  assign ready = bits_left == 0;
  assign line  = ready || frame[0];

  always_ff @(posedge clk) begin
    if (rst) begin
      bits_left <= 0;
    end else if (ready) begin
      frame       <= {1'b1, data, 1'b0};
      bits_left   <= valid ? 10 : 0;
      clocks_left <= `CLOCKS_PER_BIT - 1;
    end else if (clocks_left != 0) begin
      clocks_left <= clocks_left - 1;
    end else begin
      frame       <= frame >> 1;
      bits_left   <= bits_left - 1;
      clocks_left <= `CLOCKS_PER_BIT - 1;
    end
  end
endmodule
