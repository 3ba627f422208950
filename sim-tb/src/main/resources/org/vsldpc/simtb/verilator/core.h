// What the harness knows of a core: the ports that encoder and decoder share, and nothing of the design. The harness
// is therefore compiled once, and only core.cpp with each design.
#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>

class VerilatedContext;
class VerilatedVcdC;

// The pins of one AXI4-Stream port. `data` is little-endian, in `room` bytes of storage.
struct Stream {
    uint8_t& valid;
    uint8_t& ready;
    uint8_t& last;
    uint32_t& user;
    uint8_t* data;
    size_t room;
};

class Core {
  public:
    static std::unique_ptr<Core> make(VerilatedContext& context);

    virtual ~Core() = default;
    virtual Stream input() = 0;
    virtual Stream output() = 0;
    virtual void evaluate(bool aclk, bool aresetn) = 0;
    virtual void traceInto(VerilatedVcdC& waves) = 0;
};
