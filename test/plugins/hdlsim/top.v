module top;
  initial $display("hello from top");
endmodule
