library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

-- Counts in Gray code, in which one bit changes at each step.
entity gray_counter is
  generic (width : positive);
  port (
    clk, rst : in  std_logic;
    code     : out std_logic_vector(width - 1 downto 0)
  );
end entity;

architecture rtl of gray_counter is
  signal count : unsigned(width - 1 downto 0) := (others => '0');
begin
  code <= std_logic_vector(count xor shift_right(count, 1));

  process (clk) begin
    if rising_edge(clk) then
      count <= (others => '0') when rst else count + 1;
    end if;
  end process;
end architecture;
