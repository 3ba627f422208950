package org.vsldpc.simtb.script;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * The beats of one frame, and the answer that the reference gives.
 *
 * @param bits the output, a byte for each bit
 * @param user tuser on the last output beat
 * @param parityCheck where the output is a whole codeword, a test of it on H that owes nothing to the reference
 * @param traits what this frame exercises, in a few words each
 */
@SuppressWarnings("ArrayRecordComponent")
public record Frame(
        List<Beat> input, byte[] bits, int user, Optional<Predicate<byte[]>> parityCheck, List<String> traits) {}
