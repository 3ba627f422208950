<#assign core = .data_model[role], top = name + "_" + role, decodes = role == "decoder">
<@banner "--"/>
--
-- The ${role} at the default bus widths, a block column a beat. datasheet.html describes its ports.
-- For packed buses, put rtl/${top}.v and the two packing modules over the VHDL core in place of this file.
library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity ${top} is
<#if decodes>
  generic (
    -- The iteration limit of a frame whose tuser(15 downto 8) is 0.
    MAX_ITERATIONS : integer range 1 to 255 := ${iterations}
  );
</#if>
  port (
    aclk          : in  std_logic;
    aresetn       : in  std_logic;  -- synchronous
    s_axis_tdata  : in  std_logic_vector(${core.input.portBits - 1} downto 0);
    s_axis_tvalid : in  std_logic;
    s_axis_tready : out std_logic;
    s_axis_tlast  : in  std_logic;
    s_axis_tuser  : in  std_logic_vector(31 downto 0);
    m_axis_tdata  : out std_logic_vector(${core.output.portBits - 1} downto 0);
    m_axis_tvalid : out std_logic;
    m_axis_tready : in  std_logic;
    m_axis_tlast  : out std_logic;
    m_axis_tuser  : out std_logic_vector(31 downto 0)
  );
end entity;

architecture wrapper of ${top} is
begin
  core : entity work.${top}_core
    port map (
<#if decodes>
      max_iterations => to_unsigned(MAX_ITERATIONS, 8),
</#if>
<#list ["s", "m"] as side>
<#list ["tdata", "tvalid", "tready", "tlast", "tuser"] as signal>
      ${side}_axis_${signal} => ${side}_axis_${signal},
</#list>
</#list>
      aclk => aclk,
      aresetn => aresetn
    );
end architecture;
