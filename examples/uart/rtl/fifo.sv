// A first-word-fall-through queue of 2**DEPTH_LOG2 bytes. A push when full and a pop when empty do nothing.
module fifo #(
    parameter int DEPTH_LOG2 = 2
) (
    input  logic       clk,
    input  logic       rst,
    input  logic       push,
    input  logic [7:0] push_data,
    input  logic       pop,
    output logic [7:0] head,
    output logic       full,
    output logic       empty
);
  logic [7:0] slots[2**DEPTH_LOG2];
  // The extra bit tells full from empty.
  logic [DEPTH_LOG2:0] write_at, read_at;

  assign head  = slots[read_at[DEPTH_LOG2-1:0]];
  assign empty = write_at == read_at;
  assign full  = write_at == {~read_at[DEPTH_LOG2], read_at[DEPTH_LOG2-1:0]};

  always_ff @(posedge clk) begin
    if (rst) begin
      write_at <= 0;
      read_at  <= 0;
    end else begin
      if (push && !full) begin
        slots[write_at[DEPTH_LOG2-1:0]] <= push_data;
        write_at <= write_at + 1;
      end
      if (pop && !empty) read_at <= read_at + 1;
    end
  end
endmodule
