<@banner "#"/>
#
# Out-of-context synthesis in Vivado. The reports and a checkpoint go to build/vivado/.
#   vivado -mode batch -source syn/vivado.tcl -tclargs [encoder|decoder] [PART] [PARAMETER=VALUE ...]
set core [expr {[llength $argv] > 0 ? [lindex $argv 0] : "decoder"}]
set part [expr {[llength $argv] > 1 ? [lindex $argv 1] : "${part}"}]
if {$core ni {encoder decoder}} {
  error "the first argument is '$core'; give encoder or decoder"
}
set generics {}
foreach setting [lrange $argv 2 end] {
  lappend generics -generic $setting
}

cd [file dirname [file dirname [file normalize [info script]]]]
<#list vhdl?then(vhdlFiles, files) as file>
${vhdl?then("read_vhdl -vhdl2008", "read_verilog")} ${file}
</#list>
read_xdc -mode out_of_context syn/${name}.xdc

synth_design -mode out_of_context -top ${name}_$core -part $part {*}$generics

file mkdir build/vivado
report_utilization -file build/vivado/$core-utilization.rpt
report_timing_summary -file build/vivado/$core-timing.rpt
write_checkpoint -force build/vivado/$core.dcp
