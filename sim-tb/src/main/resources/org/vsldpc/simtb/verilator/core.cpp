// Binds the Verilated top module, which is always built under the name Vcore, to the harness.
#include "core.h"

#include "Vcore.h"

namespace {

class VerilatedCore final : public Core {
  public:
    explicit VerilatedCore(VerilatedContext& context) : top(&context) {}

    ~VerilatedCore() override { top.final(); }

    Stream input() override {
        return {top.s_axis_tvalid, top.s_axis_tready,       top.s_axis_tlast,
                top.s_axis_tuser,  bytes(top.s_axis_tdata), sizeof top.s_axis_tdata};
    }

    Stream output() override {
        return {top.m_axis_tvalid, top.m_axis_tready,       top.m_axis_tlast,
                top.m_axis_tuser,  bytes(top.m_axis_tdata), sizeof top.m_axis_tdata};
    }

    void evaluate(bool aclk, bool aresetn) override {
        top.aclk = aclk;
        top.aresetn = aresetn;
        top.eval();
    }

    void traceInto([[maybe_unused]] VerilatedVcdC& waves) override {
#if VM_TRACE
        top.trace(&waves, 99);
#endif
    }

  private:
    template <typename Port> static uint8_t* bytes(Port& port) { return reinterpret_cast<uint8_t*>(&port); }

    Vcore top;
};

} // namespace

std::unique_ptr<Core> Core::make(VerilatedContext& context) { return std::make_unique<VerilatedCore>(context); }
