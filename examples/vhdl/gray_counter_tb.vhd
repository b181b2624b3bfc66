library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity gray_counter_tb is
  generic (width : positive := 4);
end entity;

architecture test of gray_counter_tb is
  signal clk  : std_logic := '0';
  signal rst  : std_logic := '1';
  signal code : std_logic_vector(width - 1 downto 0);
begin
  clk <= not clk after 5 ns;

  dut : entity work.gray_counter generic map (width) port map (clk, rst, code);

  process
    variable seen          : boolean_vector(0 to 2 ** width - 1) := (others => false);
    variable last, changed : unsigned(code'range);
  begin
    wait until falling_edge(clk);
    rst <= '0';
    for step in seen'range loop
      last := unsigned(code);
      assert not seen(to_integer(last)) report "the code " & to_string(code) & " came twice";
      seen(to_integer(last)) := true;
      wait until falling_edge(clk);
      changed := last xor unsigned(code);
      assert (changed and (changed - 1)) = 0 report "several bits changed after " & to_string(last);
    end loop;
    report "passed " & to_string(seen'length) & " codes";
    std.env.finish;
  end process;
end architecture;
