<@banner "#"/>
"""The C model through ctypes. `make model` builds the library that this loads."""

import ctypes
import pathlib

K = ${k}
N = ${n}
TRANSMITTED = ${transmitted}

_library = ctypes.CDLL(str(pathlib.Path(__file__).resolve().parent.parent / "build" / "lib${name}_model.so"))
_library.${name}_quantise.argtypes = [ctypes.c_double]
_library.${name}_quantise.restype = ctypes.c_int8


def _array(kind, values, length):
    if len(values) != length:
        raise ValueError(f"expected {length} values, not {len(values)}")
    return (kind * length)(*values)


def _bits_to_bits(function, bits, length, result_length):
    if any(bit not in (0, 1) for bit in bits):
        raise ValueError("a bit is 0 or 1")
    result = (ctypes.c_uint8 * result_length)()
    function(_array(ctypes.c_uint8, [int(bit) for bit in bits], length), result)
    return list(result)


def encode(message_bits):
    """All N bits of the codeword of K message bits."""
    return _bits_to_bits(_library.${name}_encode, message_bits, K, N)


def puncture(codeword):
    """The TRANSMITTED bits of a codeword that the encoder sends."""
    return _bits_to_bits(_library.${name}_puncture, codeword, N, TRANSMITTED)


def message(codeword):
    """The K message bits of a codeword."""
    return _bits_to_bits(_library.${name}_message, codeword, N, K)


def quantise(llr):
    """The decoder's integer input for a true LLR, which is positive for bit 0."""
    return _library.${name}_quantise(llr)


def decode(llrs, limit=0, early_stop=True):
    """(codeword, iterations, passed) for TRANSMITTED integer LLRs. A limit of 0 means ${iterations}."""
    frame = _array(ctypes.c_int8, [max(-127, min(127, llr)) for llr in llrs], TRANSMITTED)
    codeword = (ctypes.c_uint8 * N)()
    iterations = ctypes.c_int()
    passed = _library.${name}_decode(frame, limit, int(early_stop), codeword, ctypes.byref(iterations))
    if passed < 0:
        raise MemoryError
    return list(codeword), iterations.value, passed == 1
