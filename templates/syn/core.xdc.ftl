<@banner "#"/>
#
# For out-of-context synthesis of either core. The period, in ns, is a starting point and no promise.
# Inside a design, leave this file out: the cores need nothing but the design's own constraint on their clock.
create_clock -name aclk -period 5.000 [get_ports aclk]
