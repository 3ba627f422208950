<@banner "#"/>
#
# Timing of either core on its own. The period, in ns, is a starting point and no promise.
# There is one clock, the reset is synchronous, and no path is false or takes several cycles.
set period 5.0
create_clock -name aclk -period $period [get_ports aclk]

# The logic outside gets a quarter of the cycle on each side.
set outside [expr {$period / 4}]
set_input_delay -clock aclk $outside [get_ports {aresetn s_axis_tdata* s_axis_tvalid s_axis_tlast s_axis_tuser* m_axis_tready}]
set_output_delay -clock aclk $outside [get_ports {m_axis_tdata* m_axis_tvalid m_axis_tlast m_axis_tuser* s_axis_tready}]
