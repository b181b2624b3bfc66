`ifndef UART_SVH
`define UART_SVH

`define CLOCKS_PER_BIT 8

`endif
