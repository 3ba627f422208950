<@banner "--"/>
--
-- Runs the VHDL cores on the vectors of the Verilog testbench, with gaps and backpressure. VHDL-2008; start it in the
-- generated folder. It prints one PASS line, or stops with a failed assertion.
library ieee;
use ieee.std_logic_1164.all;
use ieee.math_real.uniform;
use std.textio.all;

entity ${name}_tb is
end entity;

architecture bench of ${name}_tb is
  constant PERIOD : time := 10 ns;
  constant PATIENCE : time := ${bench.patience} * PERIOD;

  signal aclk, aresetn : std_logic := '0';

  -- Each stream is held as a line of its vector file: tuser, three zeros, tlast, tdata.
<#list [encoder, decoder] as core>
  signal ${core.role}_in : std_logic_vector(${core.input.portBits + 35} downto 0) := (others => '0');
  signal ${core.role}_out : std_logic_vector(${core.output.portBits + 35} downto 0) := (others => '0');
  signal ${core.role}_in_valid, ${core.role}_in_ready, ${core.role}_out_valid, ${core.role}_out_ready : std_logic := '0';
  signal ${core.role}_frames : natural := 0;
</#list>

  procedure pause(variable seed_1, seed_2 : inout positive) is
    variable draw : real;
  begin
    loop
      uniform(seed_1, seed_2, draw);
      exit when draw < 0.6;
      wait until rising_edge(aclk);
    end loop;
  end procedure;

  procedure send(path : string; signal beat : out std_logic_vector; signal valid : out std_logic;
                 signal ready : in std_logic) is
    file vectors : text open read_mode is path;
    variable row : line;
    variable value : std_logic_vector(beat'range);
    variable seed_1, seed_2 : positive := 1;
  begin
    valid <= '0';
    wait until aresetn = '1';
    while not endfile(vectors) loop
      readline(vectors, row);
      hread(row, value);
      pause(seed_1, seed_2);
      beat <= value;
      valid <= '1';
      wait until rising_edge(aclk) and ready = '1';
      valid <= '0';
    end loop;
  end procedure;

  -- Sets frames once the last one has come.
  procedure check(path : string; signal beat : in std_logic_vector; signal valid : in std_logic;
                  signal ready : out std_logic; signal frames : out natural) is
    constant LAST : natural := beat'length - 36;
    file vectors : text open read_mode is path;
    variable row : line;
    variable expected : std_logic_vector(beat'range);
    variable count : natural := 0;
    variable seed_1, seed_2 : positive := 2;
  begin
    ready <= '0';
    wait until aresetn = '1';
    while not endfile(vectors) loop
      readline(vectors, row);
      hread(row, expected);
      pause(seed_1, seed_2);
      ready <= '1';
      wait until rising_edge(aclk) and valid = '1' for PATIENCE;
      assert valid = '1' report "FAIL: " & path & ": no beat came" severity failure;
      assert beat(LAST downto 0) = expected(LAST downto 0)
          and (expected(LAST) = '0' or beat(LAST + 35 downto LAST + 4) = expected(LAST + 35 downto LAST + 4))
        report "FAIL: " & path & ", frame " & to_string(count) & ": got " & to_hstring(beat) & ", expected " & to_hstring(expected)
        severity failure;
      ready <= '0';
      if expected(LAST) = '1' then
        count := count + 1;
      end if;
    end loop;
    frames <= count;
  end procedure;
begin
  aclk <= not aclk after PERIOD / 2;
  aresetn <= '1' after 4 * PERIOD;
<#list [encoder, decoder] as core>

  ${core.role} : entity work.${name}_${core.role}
    port map (
<#list [["s", core.role + "_in", core.input.portBits], ["m", core.role + "_out", core.output.portBits]] as side>
      ${side[0]}_axis_tdata => ${side[1]}(${side[2] - 1} downto 0),
      ${side[0]}_axis_tlast => ${side[1]}(${side[2]}),
      ${side[0]}_axis_tuser => ${side[1]}(${side[2] + 35} downto ${side[2] + 4}),
      ${side[0]}_axis_tvalid => ${side[1]}_valid,
      ${side[0]}_axis_tready => ${side[1]}_ready,
</#list>
      aclk => aclk,
      aresetn => aresetn
    );

  process begin
    send("tb/${core.role}_in.hex", ${core.role}_in, ${core.role}_in_valid, ${core.role}_in_ready);
    wait;
  end process;

  process begin
    check("tb/${core.role}_out.hex", ${core.role}_out, ${core.role}_out_valid, ${core.role}_out_ready, ${core.role}_frames);
    wait;
  end process;
</#list>

  process begin
    wait until encoder_frames > 0 and decoder_frames > 0;
    write(output, "PASS: " & to_string(encoder_frames) & " frames encoded and " & to_string(decoder_frames) & " decoded" & LF);
    std.env.finish;
  end process;
end architecture;
