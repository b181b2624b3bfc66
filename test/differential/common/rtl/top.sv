module top;
  initial begin
    if ($test$plusargs("break")) $error("broken");
    $finish;
  end
endmodule
